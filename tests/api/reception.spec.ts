import { test } from '@japa/runner'
import { chaseRegisters, closeForgottenVisits } from '#academic'
import { asOf, sql } from '#shared'
import { refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { eventsSettled } from '#tests/support/database'
import { mailSettled, useMailbox } from '#tests/support/mail'
import { readPdf } from '#tests/support/pdf'

let centre, desk

const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000)
const anHourFrom = (minutes) => ({
  startsAt: inMinutes(minutes).toISOString(),
  endsAt: inMinutes(minutes + 60).toISOString(),
})

async function openDesk() {
  centre = await aCentre()
  desk = await centre.member('RECEPTIONIST')
}

/** A student with a card, whose hour-long session begins in so many minutes. */
async function anArrival(minutes, { firstName = 'Ada', classmates = [], ...details } = {}) {
  const { student, parent } = await centre.family({ firstName })
  const { cohort, teacher } = await centre.cohort([student, ...classmates])
  const session = await centre.session(cohort, { ...anHourFrom(minutes), ...details })
  const { token: code } = (await desk.post(`/users/${student.id}/code`)).code
  const register = `/sessions/${session.id}/attendance`

  return {
    ...{ student, parent, cohort, teacher, session, code, register },
    scan: (direction?) => desk.post('/card-scans', { code, direction }),
    mark: (status) => teacher.put(register, { records: [{ studentId: student.id, status }] }),
    visits: (query = '') => desk.get(`/visits?studentId=${student.id}&${query}`),
    /** Moves their visits into the past. */
    wait: (minutesAgo) =>
      centre.run(() =>
        sql(
          `update visits set arrived_at = arrived_at - :gap::interval, left_at = left_at - :gap::interval
           where centre_id = :centreId and student_id = :id`,
          { id: student.id, gap: `${minutesAgo} minutes` }
        )
      ),
    async consequences() {
      await eventsSettled()
      return {
        mark: (await student.get('/attendance')).map(({ status }) => status).join(),
        xp: (await student.get(`/users/${student.id}/gamification`)).totalXp,
        catchUps: (await student.get('/catch-ups')).length,
        told: (await parent.get('/notifications')).map(({ kind }) => kind).toSorted(),
      }
    },
  }
}

test.group('Checking in and out', (group) => {
  const mailbox = useMailbox(group)
  group.setup(openDesk)

  test('a scan checks in, a later one checks out, and a double scan does neither', async ({
    assert,
  }) => {
    const { student, parent, scan, wait, visits, consequences } = await anArrival(-2)
    const care = { medicalNotes: 'Asthma', collectionNotes: 'Only with Gran' }
    await centre.admin.patch(`/users/${student.id}/care-details`, care)
    const notes = { medical: 'Asthma', collection: 'Only with Gran' }

    const arrivals = await Promise.all([scan(), scan(), scan()])
    assert.sameMembers(
      arrivals.map(({ outcome }) => outcome),
      ['CHECKED_IN', 'ALREADY_IN', 'ALREADY_IN']
    )
    assert.containsSubset(await visits('status=IN'), [
      { care: notes, session: { cohort: 'Algebra' } },
    ])
    assert.containsSubset(await parent.get('/visits'), [{ status: 'IN', care: null }])

    await wait(2)
    assert.containsSubset(await scan(), { outcome: 'CHECKED_OUT', care: notes })
    assert.equal((await scan()).outcome, 'ALREADY_OUT')

    assert.isEmpty(await visits('status=IN'))
    assert.lengthOf(await visits(), 1)
    assert.deepEqual(await consequences(), {
      ...{ mark: 'PRESENT', xp: 10, catchUps: 0 },
      told: ['CHECKED_IN', 'CHECKED_OUT'],
    })
    await mailSettled()
    assert.sameMembers(
      mailbox.to(parent.user.email).map(({ subject }) => subject),
      ['Ada has arrived', 'Ada has left']
    )
  })

  test('a guardian can turn these e-mails off, and sees no other child', async ({ assert }) => {
    const [mine, other] = [await anArrival(0), await anArrival(0)]
    await mine.parent.patch('/me/notification-preferences', {
      categories: [{ name: 'ARRIVALS', email: 'OFF' }],
    })
    await Promise.all([mine.scan(), other.scan()])
    await mailSettled()

    assert.isEmpty(mailbox.to(mine.parent.user.email))
    assert.lengthOf(mailbox.to(other.parent.user.email), 1)
    assert.deepEqual(
      (await mine.parent.get('/visits')).map(({ studentId }) => studentId),
      [mine.student.id]
    )
  })

  test('a direction or a name never turns a student round', async ({ assert }) => {
    const { student, scan, wait, visits } = await anArrival(300)
    const byName = async (path) => (await desk.post(path, { studentId: student.id })).outcome

    assert.equal((await scan('OUT')).outcome, 'NOT_IN')
    assert.equal(await byName('/visits/check-in'), 'CHECKED_IN')
    await wait(10)
    assert.equal((await scan('IN')).outcome, 'ALREADY_IN')
    assert.equal(await byName('/visits/check-out'), 'CHECKED_OUT')
    assert.equal((await scan('IN')).outcome, 'CHECKED_IN')
    assert.deepEqual(
      (await visits()).map(({ status, arrivalMethod }) => `${status} ${arrivalMethod}`),
      ['IN CARD', 'LEFT NAME']
    )
  })

  test('an archived student can leave but not come in, and a parent is no student', async ({
    assert,
  }) => {
    const { student, parent, code, scan, wait } = await anArrival(300)
    await scan()
    await centre.admin.delete(`/users/${student.id}`)
    assert.equal((await scan('OUT')).outcome, 'CHECKED_OUT')
    await wait(2)

    assert.equal(refusal(await desk.send('POST', '/card-scans', { code })), '409 STUDENT_ARCHIVED')
    const adult = await desk.send('POST', '/visits/check-in', { studentId: parent.id })
    assert.equal(refusal(adult), '404 NOT_FOUND studentId')
  })

  test('a forgotten check-out lapses overnight, and tells nobody', async ({ assert }) => {
    const [returning, away, unseen] = [
      await anArrival(300),
      await anArrival(300),
      await anArrival(300),
    ]
    for (const each of [returning, away, unseen]) await each.scan()
    for (const each of [returning, away]) await each.wait(26 * 60)
    const statuses = async ({ visits }) => (await visits()).map(({ status }) => status)

    assert.isEmpty(await away.visits('status=IN'))
    assert.lengthOf(await away.visits('status=NOT_CHECKED_OUT'), 1)
    assert.equal((await returning.scan()).outcome, 'CHECKED_IN')
    await centre.run(closeForgottenVisits)
    assert.deepEqual(await statuses(returning), ['IN', 'NOT_CHECKED_OUT'])

    const [lapsed] = await away.visits()
    assert.include(lapsed, { status: 'NOT_CHECKED_OUT', leftAt: null })
    const [last] = await centre.admin.get(`/audit-events?entityId=${lapsed.id}`)
    assert.equal(last.action, 'visit.closed')

    await desk.post(`/visits/${(await unseen.visits())[0].id}/closure`)
    assert.deepEqual(await statuses(unseen), ['NOT_CHECKED_OUT'])
    for (const each of [away, unseen])
      assert.deepEqual((await each.consequences()).told, ['CHECKED_IN'])
  })

  test('the roll call has whoever is checked in or on a register, and not those who left', async ({
    assert,
  }) => {
    const [inside, marked, gone] = [
      await anArrival(300, { firstName: 'Inside' }),
      await anArrival(-10, { firstName: 'Marked' }),
      await anArrival(-10, { firstName: 'Gone' }),
    ]
    await centre.admin.patch(`/users/${inside.student.id}/care-details`, {
      medicalNotes: 'Insulin',
    })
    await centre.admin.patch(`/users/${inside.parent.id}`, { phone: '07700 900123' })
    await inside.scan()
    await marked.mark('PRESENT')
    await gone.scan()
    await gone.scan('OUT')
    await gone.mark('PRESENT')

    const { text } = await readPdf((await desk.send('GET', '/roll-call')).bytes)
    assert.match(
      text,
      /Inside Test.*Insulin.*07700 900123.*but not checked in.*Marked Test.*Teaching now/s
    )
    assert.notInclude(text, 'Gone Test')
  })
})

test.group('Reception and the register', (group) => {
  group.setup(openDesk)

  test('{minutes} minutes before a session marked "{was}", a scan leaves it "{mark}"')
    .with([
      { minutes: 45, was: '', mark: '', xp: 0 },
      { minutes: 20, was: '', mark: 'PRESENT', xp: 10 },
      { minutes: -7, was: '', mark: 'LATE', xp: 10 },
      { minutes: -61, was: '', mark: '', xp: 0 },
      { minutes: -20, was: 'PRESENT', mark: 'PRESENT', xp: 10 },
      { minutes: -20, was: 'EXCUSED', mark: 'EXCUSED', xp: 0 },
      { minutes: -20, was: 'ABSENT', mark: 'LATE', xp: 10, told: ['ABSENCE', 'ABSENCE_CORRECTED'] },
      { minutes: -40, was: 'ABSENT', mark: 'ABSENT', xp: 0, catchUps: 1, told: ['ABSENCE'] },
    ])
    .run(async ({ assert }, { minutes, was, mark, xp, catchUps = 0, told = [] }) => {
      const scene = await anArrival(minutes)
      if (was) await scene.mark(was)
      await eventsSettled()

      const answer = await scene.scan()
      assert.deepEqual(answer.mark, mark ? { status: mark, kept: was === mark } : null)
      assert.deepEqual(await scene.consequences(), {
        mark,
        xp,
        catchUps,
        told: [...told, 'CHECKED_IN'],
      })
    })

  test('a second scan does not undo a teacher’s absence', async ({ assert }) => {
    const { scan, mark } = await anArrival(-2)
    await scan()
    await mark('ABSENT')
    assert.deepEqual((await scan()).mark, { status: 'ABSENT', kept: true })
    assert.deepEqual((await scan('IN')).mark, { status: 'ABSENT', kept: true })
  })

  test('only the nearest session in the building is marked', async ({ assert }) => {
    const { student, scan } = await anArrival(-55)
    const sessionAt = async (minutes, details = {}) =>
      centre.session((await centre.cohort([student])).cohort, {
        ...anHourFrom(minutes),
        ...details,
      })
    await sessionAt(0, { mode: 'ONLINE', joinUrl: 'https://meet.example/a' })
    await centre.admin.delete(`/sessions/${(await sessionAt(1)).id}`)
    const next = await sessionAt(5)

    await scan()
    const marks = await student.get('/attendance')
    assert.deepEqual(
      marks.map(({ sessionId, status }) => [sessionId, status]),
      [[next.id, 'PRESENT']]
    )
  })

  test('the register stays due, and is chased, until a person saves it', async ({ assert }) => {
    const classmate = await centre.member('STUDENT')
    const { student, teacher, register, session, scan, mark, consequences } = await anArrival(-2, {
      classmates: [classmate],
    })
    const due = async () => (await teacher.get('/sessions?registerDue=true')).map(({ id }) => id)
    const { recordedAt } = await scan()

    assert.containsSubset((await teacher.get(register)).records, [
      { studentId: student.id, status: 'PRESENT', visit: { arrivedAt: recordedAt, leftAt: null } },
      { studentId: classmate.id, status: null },
    ])
    assert.deepEqual(await due(), [session.id])
    await centre.run(() => asOf(inMinutes(125), chaseRegisters))
    await eventsSettled()
    assert.containsSubset(await teacher.get('/notifications'), [{ kind: 'REGISTER_REMINDER' }])
    assert.isEmpty(await classmate.get('/catch-ups'))

    await mark('PRESENT')
    assert.isEmpty(await due())
    assert.equal((await consequences()).xp, 10)
  })

  test('a mark and its XP are withdrawn when {what}')
    .with([
      { what: 'the student leaves before the start', act: ({ scan }) => scan('OUT') },
      {
        what: 'the session is cancelled',
        act: ({ session }) => centre.admin.delete(`/sessions/${session.id}`),
      },
      {
        what: 'the session is moved',
        act: ({ session }) => centre.admin.patch(`/sessions/${session.id}`, anHourFrom(3000)),
      },
    ])
    .run(async ({ assert }, { act }) => {
      const scene = await anArrival(20)
      await scene.scan()
      assert.include(await scene.consequences(), { mark: 'PRESENT', xp: 10 })
      await act(scene)
      assert.include(await scene.consequences(), { mark: '', xp: 0, catchUps: 0 })
    })

  test('popping out and back earns XP once, and a teacher’s mark is never withdrawn', async ({
    assert,
  }) => {
    const { scan, mark, consequences } = await anArrival(20)
    for (const direction of ['IN', 'OUT', 'IN']) await scan(direction)
    await mark('PRESENT')
    // Saved ahead of its day, as it may be just before midnight, a register is not yet taken.
    await centre.run(() =>
      sql(
        'update sessions set register_taken_at = starts_at where centre_id = :centreId and register_taken_at is not null'
      )
    )
    await scan('OUT')
    assert.include(await consequences(), { mark: 'PRESENT', xp: 10 })
  })
})
