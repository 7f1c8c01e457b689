import { test } from '@japa/runner'
import { refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { eventsSettled } from '#tests/support/database'

// 6 January 2031 is a Monday, and the centre is in Tokyo.
const at = (from, to, day = '06', endDay = day) => ({
  startsAt: `2031-01-${day}T${from}:00+09:00`,
  endsAt: `2031-01-${endDay}T${to}:00+09:00`,
})
const codes = ({ warnings }) => warnings.map(({ code }) => code)

async function aClass() {
  const centre = await aCentre({ timezone: 'Asia/Tokyo', locale: 'en-GB' })
  const { student, parent } = await centre.family()
  const { cohort, teacher } = await centre.cohort([student])
  const add = (times) => centre.admin.post('/sessions', { cohortId: cohort.id, ...times })
  return { centre, admin: centre.admin, student, parent, cohort, teacher, add }
}

test.group('Availability', () => {
  test('a session outside the weekly hours is a warning, by the centre’s clocks', async ({
    assert,
  }) => {
    const { admin, cohort, teacher, add } = await aClass()
    const warned = async (times) =>
      codes(await admin.post('/sessions/preview', { cohortId: cohort.id, ...times }))
    assert.isEmpty(await warned(at('03:00', '04:00')))

    await teacher.put(`/users/${teacher.id}/availability`, {
      hours: [
        { day: 'MONDAY', opens: '10:00', closes: '12:00' },
        { day: 'MONDAY', opens: '08:00', closes: '10:00' },
        { day: 'MONDAY', opens: '22:00', closes: '24:00' },
      ],
    })
    for (const times of [at('08:00', '12:00'), at('23:00', '00:00', '06', '07')])
      assert.isEmpty(await warned(times))
    for (const times of [
      at('07:59', '09:00'),
      at('11:00', '22:30'),
      at('23:00', '00:30', '06', '07'),
      at('09:00', '10:00', '07'),
    ])
      assert.deepEqual(await warned(times), ['OUTSIDE_AVAILABILITY'])

    assert.deepEqual(codes(await add(at('13:00', '14:00'))), ['OUTSIDE_AVAILABILITY'])
  })

  test('hours are checked, and a stale save is refused', async ({ assert }) => {
    const { admin, teacher } = await aClass()
    const path = `/users/${teacher.id}/availability`
    const monday = (opens, closes) => ({ day: 'MONDAY', opens, closes })
    const save = async (body) => refusal(await admin.send('PUT', path, body))

    assert.equal(
      await save({ hours: [monday('10:00', '09:00')] }),
      '422 VALIDATION_FAILED hours.0.closes'
    )
    await teacher.put(path, { hours: [monday('09:00', '10:00')], version: 0 })
    assert.equal(await save({ hours: [], version: 0 }), '409 STALE_VERSION')
    await admin.put(path, { hours: [monday('11:00', '12:00')], version: 1 })
    assert.deepEqual((await teacher.get(path)).hours, [monday('11:00', '12:00')])
  })

  test('teachers keep their own hours and leave, and nobody else’s', async ({ assert }) => {
    const { centre, teacher } = await aClass()
    const other = await centre.member('TEACHER')
    const days = { startsOn: '2031-01-06', endsOn: '2031-01-07' }
    const leave = await teacher.post('/leave-periods', days)

    for (const request of [
      ['GET', `/users/${teacher.id}/availability`],
      ['PUT', `/users/${teacher.id}/availability`, { hours: [] }],
      ['POST', '/leave-periods', { ...days, teacherId: teacher.id }],
      ['PATCH', `/leave-periods/${leave.id}`, { notes: 'Mine' }],
      ['DELETE', `/leave-periods/${leave.id}`],
    ])
      assert.equal((await other.send(...request)).status, 404, request[1])
    assert.isEmpty(await other.get('/leave-periods'))
    assert.deepEqual(await (await centre.member('CENTER_SUPERVISOR')).get('/leave-periods'), [
      leave,
    ])
    assert.equal(
      refusal(await teacher.send('POST', '/leave-periods', days)),
      '409 LEAVE_OVERLAPS startsOn'
    )
  })

  test('leave finds the sessions on its days, and warns of new ones', async ({ assert }) => {
    const { admin, cohort, teacher, add } = await aClass()
    await add(at('23:00', '00:00', '05', '06'))
    const hit = [await add(at('00:00', '01:00')), await add(at('23:00', '00:00', '07', '08'))]
    await add(at('00:00', '01:00', '08'))
    await admin.delete(`/sessions/${(await add(at('12:00', '13:00'))).id}`)

    const leave = await teacher.post('/leave-periods', {
      startsOn: '2031-01-06',
      endsOn: '2031-01-07',
    })
    assert.equal(leave.uncoveredCount, 2)
    assert.deepEqual(
      (await admin.get('/sessions?needsCover=true')).map(({ id }) => id),
      hit.map(({ id }) => id)
    )

    const { warnings } = await admin.post('/schedules', {
      cohortId: cohort.id,
      rrule: 'FREQ=DAILY',
      startsOn: '2031-01-05',
      endsOn: '2031-01-09',
      startTime: '15:00',
      durationMinutes: 60,
    })
    assert.deepEqual(codes({ warnings }), ['TEACHER_ON_LEAVE'])
    assert.match(
      warnings[0].message,
      /^teacher Test is on leave on Mon.* 6 Jan, 15:00, and on 1 later date\.$/
    )

    await teacher.delete(`/leave-periods/${leave.id}`)
    assert.isEmpty(await admin.get('/sessions?needsCover=true'))
  })
})

test.group('Substitutes', () => {
  test('the list says who is free, and why the others are not', async ({ assert }) => {
    const { centre, admin, add } = await aClass()
    const session = await add(at('10:00', '11:00'))
    const busy = await centre.cohort([], { name: 'Poetry' })
    const next = await centre.cohort()
    await admin.post('/sessions', { cohortId: busy.cohort.id, ...at('10:30', '11:30') })
    await admin.post('/sessions', { cohortId: next.cohort.id, ...at('11:00', '12:00') })
    const away = await centre.member('TEACHER')
    await away.post('/leave-periods', { startsOn: '2031-01-06', endsOn: '2031-01-06' })
    const evenings = await centre.member('TEACHER')
    await evenings.put(`/users/${evenings.id}/availability`, {
      hours: [{ day: 'MONDAY', opens: '17:00', closes: '20:00' }],
    })
    const assessor = await centre.member('ASSESSOR')
    await admin.patch(`/users/${(await centre.member('TEACHER')).id}`, { blocked: true })

    const people = await admin.get(`/sessions/${session.id}/substitutes`)
    assert.deepEqual(
      people.slice(0, 2).map(({ id, free }) => [id, free]),
      [
        [next.teacher.id, true],
        [admin.id, true],
      ]
    )
    assert.deepEqual(
      Object.fromEntries(people.slice(2).map(({ id, reasons }) => [id, reasons[0].code])),
      {
        [busy.teacher.id]: 'TEACHER_CLASH',
        [away.id]: 'TEACHER_ON_LEAVE',
        [evenings.id]: 'OUTSIDE_AVAILABILITY',
      }
    )

    const assign = ({ id }) =>
      admin.send('POST', `/sessions/${session.id}/substitute`, { teacherId: id })
    assert.include(refusal(await assign(busy.teacher)), '409 TEACHER_CLASH')
    assert.equal(refusal(await assign(assessor)), '422 VALIDATION_FAILED teacherId')
    assert.deepEqual(codes((await assign(away)).data), ['TEACHER_ON_LEAVE'])
  })

  test('a substitute is told once, and reaches that session and its register alone', async ({
    assert,
  }) => {
    const { centre, admin, cohort, student } = await aClass()
    const [session, another] = [await centre.session(cohort), await centre.session(cohort)]
    const substitute = await centre.member('TEACHER')
    const path = `/sessions/${session.id}`
    assert.equal((await substitute.send('GET', path)).status, 404)

    for (const _ of [1, 2]) await admin.post(`${path}/substitute`, { teacherId: substitute.id })
    await eventsSettled()

    const notices = await substitute.get('/notifications')
    assert.deepEqual(
      notices.map(({ link }) => link),
      [`/admin${path}`]
    )
    const { records } = await substitute.put(`${path}/attendance`, {
      records: [{ studentId: student.id, status: 'PRESENT' }],
    })
    assert.equal(records[0].status, 'PRESENT')
    assert.equal((await substitute.send('GET', `/sessions/${another.id}`)).status, 404)
  })
})

test.group('One-to-one', () => {
  test('a pair keeps one cohort, with one seat, and its student is on each register', async ({
    assert,
  }) => {
    const { centre, admin, student, parent, teacher } = await aClass()
    const book = (times) =>
      admin.post('/one-to-one-sessions', { studentId: student.id, teacherId: teacher.id, ...times })

    const booked = await Promise.all([book(at('10:00', '11:00')), book(at('11:00', '12:00'))])
    booked.push(await book({ startsAt: '2024-01-08T10:00:00Z', endsAt: '2024-01-08T11:00:00Z' }))
    const cohorts = await admin.get('/cohorts?oneToOne=true')
    assert.lengthOf(cohorts, 1)
    assert.containsSubset(cohorts[0], { oneToOne: true, capacity: 1, studentCount: 1 })
    for (const { id } of booked)
      assert.lengthOf((await teacher.get(`/sessions/${id}/attendance`)).records, 1)
    assert.lengthOf(await parent.get('/sessions'), 3)

    const cohortId = cohorts[0].id
    const [membership] = await admin.get(`/memberships?cohortId=${cohortId}`)
    await admin.patch(`/memberships/${membership.id}`, { endsOn: '2031-01-06' })
    const stranger = {
      cohortId,
      studentId: (await centre.member('STUDENT')).id,
      startsOn: '2031-02-01',
    }
    assert.equal(
      refusal(await admin.send('POST', '/memberships', stranger)),
      '409 COHORT_ONE_TO_ONE cohortId'
    )
    assert.equal(
      refusal(await admin.send('PATCH', `/cohorts/${cohortId}`, { capacity: 2 })),
      '422 VALIDATION_FAILED capacity'
    )

    assert.equal((await book(at('10:00', '11:00', '20'))).cohortId, cohortId)
    assert.lengthOf(await parent.get('/sessions'), 4)
  })

  test('a clash leaves no cohort behind', async ({ assert }) => {
    const { admin, student, teacher, add } = await aClass()
    await add(at('10:00', '11:00'))
    const body = { studentId: student.id, teacherId: teacher.id, ...at('10:30', '11:30') }

    assert.equal(
      refusal(await admin.send('POST', '/one-to-one-sessions', body)),
      '409 TEACHER_CLASH startsAt'
    )
    assert.isEmpty(await admin.get('/cohorts?oneToOne=true'))
  })
})
