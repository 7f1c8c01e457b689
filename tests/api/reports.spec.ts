import { test } from '@japa/runner'
import { Cohort, Membership } from '#academic'
import { aCentre } from '#tests/support/centres'
import { aCohortForHomework } from '#tests/support/homework'

const MARCH = 'from=2025-03-01&to=2025-03-31'

/** In Auckland, where the morning is still the day before in UTC. Ben moves cohort; Cy leaves. */
async function aSpring() {
  const centre = await aCentre({ timezone: 'Pacific/Auckland' })
  const { admin } = centre
  const [ada, ben, cy, di] = await Promise.all(
    ['Ada', 'Ben', 'Cy', 'Di'].map((firstName) => centre.member('STUDENT', { firstName }))
  )
  const algebra = await centre.cohort([], { capacity: 4 })
  const poetry = await centre.cohort([], { name: 'Poetry' })
  const stays = [
    [ada, algebra, '01-06', null],
    [ben, algebra, '01-06', '03-09'],
    [ben, poetry, '03-10', null],
    [cy, algebra, '02-03', '03-14'],
    [di, algebra, '03-17', '03-31'],
  ]
  await centre.run(() =>
    Membership.insertAll(
      stays.map(([student, { cohort }, first, last]) => ({
        studentId: student.id,
        cohortId: cohort.id,
        startsOn: `2025-${first}`,
        endsOn: last && `2025-${last}`,
      }))
    )
  )

  async function teach({ cohort }, date, marks) {
    const session = await centre.session(cohort, { date, time: '00:30' })
    const records = marks.map(([{ id }, status]) => ({ studentId: id, status }))
    await admin.put(`/sessions/${session.id}/attendance`, { records })
    return session
  }
  await teach(algebra, '2025-03-01', [
    [ada, 'PRESENT'],
    [ben, 'LATE'],
    [cy, 'ABSENT'],
  ])
  const verse = await teach(poetry, '2025-03-10', [[ben, 'EXCUSED']])
  await teach(algebra, '2025-04-01', [[ada, 'ABSENT']])

  const report = (name, query = MARCH, reader = admin) => reader.get(`/reports/${name}?${query}`)
  return { centre, admin, ada, ben, algebra, poetry, verse, report }
}

test.group('Reports', (group) => {
  let spring
  group.setup(async () => {
    spring = await aSpring()
  })

  test('attendance goes by the centre’s days, and a teacher has only their own', async ({
    assert,
  }) => {
    const { report, poetry } = spring
    const { total, periods, groups } = await report('attendance')
    assert.deepEqual(total, { rate: 50, marks: 4, attended: 2, late: 1, absent: 1, excused: 1 })
    assert.deepEqual(
      periods.map(({ from, to, values }) => [from.slice(8), to.slice(8), values.rate]),
      [
        ['01', '02', 67],
        ['03', '09', null],
        ['10', '16', 0],
        ['17', '23', null],
        ['24', '30', null],
        ['31', '31', null],
      ]
    )
    assert.containsSubset(groups, [{ name: 'Algebra', values: { marks: 3 } }])

    const theirs = await report('attendance', MARCH, poetry.teacher)
    assert.deepEqual([theirs.total.marks, theirs.groups.map(({ name }) => name)], [1, ['Poetry']])
    assert.containsSubset(await report('attendance/rows', `${MARCH}&figure=absent`), [
      { name: 'Cy Test', date: '2025-03-01', group: 'Algebra', state: 'Absent' },
    ])
  })

  test('a move between cohorts is not leaving, and a last day still counts', async ({ assert }) => {
    const { periods, total } = await spring.report('enrolment', 'from=2024-12-01&to=2025-04-30')
    assert.deepEqual(
      periods.map(({ values: v }) => [v.atStart, v.joined, v.left, v.atEnd, v.retention]),
      [
        [0, 0, 0, 0, null],
        [0, 2, 0, 2, null],
        [2, 1, 0, 3, 100],
        [3, 1, 1, 3, 67],
        [3, 0, 1, 2, 67],
      ]
    )
    assert.include(total, { atStart: 0, joined: 4, left: 2, atEnd: 2 })
  })

  test('seats are counted on the last day, apart from cohorts with no limit', async ({
    assert,
  }) => {
    const { total } = await spring.report('seats')
    assert.deepEqual(total, { rate: 50, seats: 4, taken: 2, free: 2, unlimited: 1 })
  })

  test('a teacher’s time is set against their hours, less leave and closures', async ({
    assert,
  }) => {
    const { admin, algebra, report } = spring
    const teacherId = algebra.teacher.id
    assert.include((await report('teachers')).total, { rate: null, sessions: 2, taught: 60 })

    // March 2025 has five Saturdays.
    const hours = [{ day: 'SATURDAY', opens: '00:00', closes: '02:00' }]
    await admin.put(`/users/${teacherId}/availability`, { hours })
    assert.equal((await report('teachers')).total.available, 600)
    await admin.post('/leave-periods', { teacherId, startsOn: '2025-03-08', endsOn: '2025-03-08' })
    await admin.post('/closures', { name: 'Shut', startsOn: '2025-03-14', endsOn: '2025-03-16' })

    const { total } = await report('teachers')
    assert.deepEqual(total, { rate: 8, sessions: 2, taught: 60, available: 360, used: 30 })
  })

  test('a change shows in a cached figure at once', async ({ assert }) => {
    const { centre, admin, ada, ben, algebra, poetry, verse, report } = spring
    const days = `from=${await centre.day(-1)}&to=${await centre.day(40)}`
    const figure = async (name, figureName, query = days) =>
      (await report(name, query)).total[figureName]

    assert.equal(await figure('attendance', 'rate', MARCH), 50)
    const records = [{ studentId: ben.id, status: 'PRESENT' }]
    await admin.put(`/sessions/${verse.id}/attendance`, { records })
    assert.equal(await figure('attendance', 'rate', MARCH), 75)

    assert.equal(await figure('seats', 'seats'), 4)
    await admin.patch(`/cohorts/${poetry.cohort.id}`, { capacity: 6 })
    assert.deepEqual([await figure('seats', 'seats'), await figure('enrolment', 'atEnd')], [10, 2])
    const newcomer = await centre.member('STUDENT')
    await admin.post('/memberships', { cohortId: poetry.cohort.id, studentId: newcomer.id })
    assert.deepEqual([await figure('seats', 'taken'), await figure('enrolment', 'atEnd')], [3, 3])

    assert.equal(await figure('teachers', 'sessions', MARCH), 2)
    await centre.session(poetry.cohort, { date: '2025-03-20' })
    assert.equal(await figure('teachers', 'sessions', MARCH), 3)

    assert.equal(await figure('enquiries', 'received'), 0)
    const asking = { guardianFirstName: 'Gil', childFirstName: 'Hal', phone: '07700 900001' }
    const { id } = await admin.post('/enquiries', asking)
    assert.include((await report('enquiries', days)).total, { received: 1, open: 1, rate: 0 })
    await admin.patch(`/enquiries/${id}`, { status: 'LOST', lostReason: 'Moved away' })
    assert.include((await report('enquiries', days)).total, { lost: 1, open: 0 })

    assert.equal(await figure('income', 'net'), 0)
    const lines = [{ description: 'Fees', quantity: 1, unitAmount: 4500 }]
    const dueOn = await centre.day(7)
    const invoice = await admin.post('/invoices', { studentId: ada.id, dueOn, lines })
    await admin.post(`/invoices/${invoice.id}/issue`)
    assert.equal(await figure('income', 'net'), 4500)

    await centre.run(async () =>
      (await Cohort.findOrFail(algebra.cohort.id)).merge({ name: 'Sums' }).save()
    )
    assert.containsSubset((await report('attendance')).groups, [{ name: 'Sums' }])
  })

  test('homework and catch-ups are expected once they are done or overdue', async ({ assert }) => {
    const { centre, admin, ann, bo, cohort, teacher, set } = await aCohortForHomework()
    const days = `from=${await centre.day(-30)}&to=${await centre.day(30)}`
    const totalOf = async (name) => (await admin.get(`/reports/${name}?${days}`)).total

    const [past, coming, waived] = [await set({ days: -1 }), await set(), await set({ days: -2 })]
    for (const { anns } of [past, coming]) await ann.post(`${anns}/submission`, { text: '42' })
    await teacher.patch(waived.bos, { excused: true })
    const homework = { rate: 50, expected: 4, handedIn: 2, late: 1, missing: 2, notDue: 1 }
    assert.deepEqual(await totalOf('homework'), homework)

    const session = await centre.session(cohort)
    const records = [ann, bo].map(({ id }) => ({ studentId: id, status: 'ABSENT' }))
    await teacher.put(`/sessions/${session.id}/attendance`, { records })
    const [{ id }] = await ann.get('/catch-ups')
    await admin.post(`/catch-ups/${id}/completion`)
    const catchUps = { rate: 100, expected: 1, done: 1, overdue: 0, notDue: 1 }
    assert.deepEqual(await totalOf('catch-ups'), catchUps)
  })

  test('the set-up steps say what a centre has done', async ({ assert }) => {
    const empty = await (await aCentre()).admin.get('/setup-steps')
    assert.isEmpty(Object.values(empty).filter(Boolean))
    assert.include(await spring.admin.get('/setup-steps'), {
      hasStudents: true,
      hasSessions: true,
      hasTerms: false,
      hasWayToPay: false,
    })
  })
})
