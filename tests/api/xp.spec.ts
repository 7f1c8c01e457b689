import { randomUUID } from 'node:crypto'
import db from '@adonisjs/lucid/services/db'
import { test } from '@japa/runner'
import * as fc from 'fast-check'
import { checkLedger, rebuildProfiles } from '#gamification'
import { currentContext, registry, sql, transaction, withContext } from '#shared'
import { refusal } from '#tests/support/api_client'
import { aCentre, aSessionWithOneStudent } from '#tests/support/centres'
import { eventsSettled } from '#tests/support/database'
import {
  announce,
  badgesOf,
  give,
  homework,
  ledgerOf,
  lesson,
  marked,
  profileOf,
} from '#tests/support/gamification'

const SOUND = { wrongTotals: [], wrongBalances: [] }

async function aStudent() {
  const centre = await aCentre()
  return { centre, student: await centre.member('STUDENT') }
}

const register = (marks) => [
  'attendance.recorded',
  { sessionId: randomUUID(), cohortName: 'Algebra', startsAt: '2024-03-05T16:00:00Z', marks },
]

/** Runs this module's listener at once, so that the test chooses the order. */
function handle(centre, [event, payload]) {
  const found = registry.listeners.find((each) => each.event === event && /^xp\./.test(each.name))
  return centre.run(() => transaction(() => found.handle(payload)))
}

test.group('XP', () => {
  test('a lesson earns 25 once, and a course and a badge add nothing', async ({ assert }) => {
    const { centre, student } = await aStudent()
    const done = lesson(student)
    const course = { studentId: student.id, courseId: randomUUID(), courseTitle: 'Fractions' }
    await announce(centre, [done, done, ['course.completed', course], done])

    assert.deepEqual(await ledgerOf(student), ['LESSON_COMPLETE 25 = 25'])
    assert.include(await profileOf(student), { totalXp: 25, level: 1 })
    assert.deepEqual(await badgesOf(student), ['Finish line', 'Lift-off'])
  })

  test('a lowered mark takes back what it was paid, whatever the value is now', async ({
    assert,
  }) => {
    const { centre, student } = await aStudent()
    const id = randomUUID()
    await handle(centre, homework(student, id))
    await handle(centre, homework(student, randomUUID(), true))
    await handle(centre, marked(student, id, 1, 80))
    await centre.admin.patch('/xp-settings', { xpPerHighMark: 70 })
    await announce(centre, [marked(student, id, 3, 79.5)])
    await eventsSettled()
    await announce(centre, [marked(student, id, 2, 95)])

    assert.deepEqual(await ledgerOf(student), [
      'HOMEWORK 15 = 15',
      'HOMEWORK 5 = 20',
      'HIGH_MARK 10 = 30',
      'HIGH_MARK -10 = 20',
    ])
  })

  test('an admin gives and takes XP, with a reason, once per key', async ({ assert }) => {
    const { centre, student } = await aStudent()
    const body = { studentId: student.id, amount: 40, reason: '<b>Tidied up</b>' }
    const key = { 'Idempotency-Key': randomUUID() }
    await Promise.all([1, 2].map(() => centre.admin.post('/xp-entries', body, key)))

    for (const [change, expected] of [
      [{ amount: 0 }, '422 VALIDATION_FAILED amount'],
      [{ amount: 1.5 }, '422 VALIDATION_FAILED amount'],
      [{ reason: ' ' }, '422 VALIDATION_FAILED reason'],
      [{ studentId: centre.admin.id }, '422 VALIDATION_FAILED studentId'],
      [{ amount: -41 }, '409 NOT_ENOUGH_XP amount'],
    ]) {
      const response = await centre.admin.send('POST', '/xp-entries', { ...body, ...change })
      assert.equal(refusal(response), expected)
    }

    const { id } = await give(centre, student, -15)
    assert.deepEqual(await ledgerOf(student), ['MANUAL 40 = 40', 'MANUAL -15 = 25'])
    assert.containsSubset(await centre.admin.get(`/audit-events?entityId=${id}`), [
      { action: 'xp.deducted', actor: { id: centre.admin.id } },
    ])
  })

  test('levels and values are the centre’s own', async ({ assert }) => {
    const [{ centre, student }, other] = [await aStudent(), await aStudent()]
    await give(centre, student, 300)
    assert.include(await profileOf(student), { level: 3, levelStartXp: 300, nextLevelXp: 600 })

    const { version } = await centre.admin.get('/xp-settings')
    await centre.admin.patch('/xp-settings', { firstLevelXp: 50, levelGrowthXp: 0, version })
    assert.include(await profileOf(student), { level: 7, levelStartXp: 300, nextLevelXp: 350 })
    assert.include(await other.student.get('/xp-settings'), { firstLevelXp: 100 })

    for (const [body, expected] of [
      [{ xpPerLesson: 5, version }, '409 STALE_VERSION'],
      [{ firstLevelXp: 0 }, '422 VALIDATION_FAILED firstLevelXp'],
      [{ streakBonusMultiplier: 0.5 }, '422 VALIDATION_FAILED streakBonusMultiplier'],
    ]) {
      assert.equal(refusal(await centre.admin.send('PATCH', '/xp-settings', body)), expected)
    }
  })

  test('a celebration is given once, and not for what was taken back', async ({ assert }) => {
    const { centre, student, parent, mark } = await aSessionWithOneStudent()
    const nothing = { xp: 0, level: null, badges: [] }
    await mark('PRESENT')
    await give(centre, student, 95)
    assert.isTrue((await profileOf(student)).hasCelebration)
    assert.deepEqual(await parent.post('/me/celebrations'), nothing)

    const both = await Promise.all([1, 2].map(() => student.post('/me/celebrations')))
    assert.containsSubset(both, [nothing, { xp: 105, level: 2, badges: [{ name: 'First steps' }] }])

    await give(centre, student, 20)
    await give(centre, student, -50)
    assert.isFalse((await profileOf(student)).hasCelebration)
    await give(centre, student, 50)
    assert.deepEqual(await student.post('/me/celebrations'), { ...nothing, xp: 50 })
  })

  test('a register of 30 takes as many queries as one of 2', async ({ assert }) => {
    const centre = await aCentre()
    const students = await Promise.all(Array.from({ length: 32 }, () => centre.member('STUDENT')))
    const rule = { name: 'Ten', type: 'SPECIAL', measure: 'TOTAL_XP', threshold: 10, xp: 5 }
    await centre.admin.post('/badge-rules', rule)
    await eventsSettled()

    async function queriesFor(group) {
      const [correlationId, knex] = [randomUUID(), db.connection().getWriteClient()]
      let count = 0
      const tally = () => (count += Number(currentContext()?.correlationId === correlationId))
      const present = { revision: 1, status: 'PRESENT' }
      const event = register(
        group.map(({ id }) => ({ id: randomUUID(), studentId: id, ...present }))
      )

      knex.on('query', tally)
      await withContext({ correlationId }, () => handle(centre, event)).finally(() =>
        knex.off('query', tally)
      )
      return count
    }

    const few = await queriesFor(students.slice(0, 2))
    assert.isAbove(few, 0)
    assert.equal(await queriesFor(students.slice(2)), few)
    assert.deepEqual(await ledgerOf(students[31]), ['ATTENDANCE 10 = 10', 'BADGE_EARNED 5 = 15'])
  })

  test('shuffled, repeated and simultaneous events come to the same total', async ({ assert }) => {
    const centre = await aCentre()
    const revisions = (value) =>
      fc.array(fc.array(value, { minLength: 1, maxLength: 3 }), { maxLength: 3 })
    const stories = fc.record({
      registers: revisions(fc.constantFrom('PRESENT', 'LATE', 'ABSENT', 'EXCUSED')),
      marks: revisions(fc.constantFrom(null, 0, 79, 80, 100)),
      lessons: fc.nat(3),
      handedIn: fc.nat(2),
    })

    await fc.assert(
      fc.asyncProperty(stories, fc.gen(), async ({ registers, marks, lessons, handedIn }, draw) => {
        const student = await centre.member('STUDENT')
        const each = (histories, event) =>
          histories.flatMap((history) => {
            const id = randomUUID()
            return history.map((value, index) => event(id, index + 1, value))
          })
        const events = [
          ...each(registers, (id, revision, status) =>
            register([{ id, revision, status, studentId: student.id }])
          ),
          ...each(marks, (...mark) => marked(student, ...mark)),
          ...Array.from({ length: lessons }, () => lesson(student)),
          ...Array.from({ length: handedIn }, () => homework(student)),
        ]
        const repeated = [...events, ...draw(fc.subarray, events)]
        const waiting = draw(fc.shuffledSubarray, repeated, { minLength: repeated.length })
        while (waiting.length > 0) {
          await Promise.all(waiting.splice(0, 3).map((event) => handle(centre, event)))
        }

        const came = registers.filter((history) => /PRESENT|LATE/.test(history.at(-1))).length
        const high = marks.filter((history) => history.at(-1) >= 80).length
        const { totalXp, badges } = await profileOf(student)
        assert.equal(totalXp, 10 * came + 10 * high + 25 * lessons + 15 * handedIn)
        assert.lengthOf(
          badges.filter(({ name }) => name === 'Lift-off'),
          Math.min(lessons, 1)
        )
      }),
      { seed: 20_261_220, numRuns: 12 }
    )
    assert.deepEqual(await centre.run(checkLedger), SOUND)
  })

  test('wrong and missing profiles are found, and rebuilt from the ledger', async ({ assert }) => {
    const { centre, student } = await aStudent()
    const other = await centre.member('STUDENT')
    await give(centre, student, 30)
    await give(centre, other, 40)
    const damage = (change, { id }) =>
      centre.run(() => sql(`${change} where centre_id = :centreId and student_id = :id`, { id }))
    await damage('update gamification_profiles set total_xp = 999', student)
    await damage('delete from gamification_profiles', other)

    assert.sameDeepMembers((await centre.run(checkLedger)).wrongTotals, [
      { studentId: student.id, profile: 999, ledger: 30 },
      { studentId: other.id, profile: null, ledger: 40 },
    ])
    assert.lengthOf(await centre.run(rebuildProfiles), 2)
    assert.deepEqual(await centre.run(checkLedger), SOUND)
    assert.equal((await profileOf(other)).totalXp, 40)
  })
})
