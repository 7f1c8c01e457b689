import { test } from '@japa/runner'
import { sql } from '#shared'
import { refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { eventsSettled } from '#tests/support/database'
import { readPdf } from '#tests/support/pdf'

/** Days count back from today, and every session is half an hour long. */
async function aTeacher() {
  const centre = await aCentre()
  const finance = await centre.member('FINANCE_ADMIN')
  const student = await centre.member('STUDENT')
  const { cohort, teacher } = await centre.cohort([student])
  const register = ({ id }) =>
    centre.admin.put(`/sessions/${id}/attendance`, {
      records: [{ studentId: student.id, status: 'PRESENT' }],
    })
  const planned = async (daysAgo, of = cohort) =>
    centre.session(of, { date: await centre.day(-daysAgo) })

  return {
    centre,
    finance,
    student,
    teacher,
    register,
    planned,
    async taught(...when) {
      const session = await planned(...when)
      await register(session)
      return session
    },
    rate: async (amount, daysAgo = 30, more = {}) =>
      finance.post('/pay-rates', {
        teacherId: teacher.id,
        amount,
        startsOn: await centre.day(-daysAgo),
        ...more,
      }),
    prepare: async (from, to) =>
      finance.post('/timesheets', {
        startsOn: await centre.day(-from),
        endsOn: await centre.day(-to),
      }),
    act: ({ id }, what, body?) => finance.send('POST', `/timesheets/${id}/${what}`, body),
    /** Such as "SESSION 1500". */
    async lines({ id }) {
      const lines = await finance.get(`/timesheet-lines?timesheetId=${id}`)
      return lines.map(({ kind, amount }) => `${kind} ${amount}`)
    },
  }
}

const sheetOf = (sheets, { id }) => sheets.find(({ teacher }) => teacher.id === id)

test.group('Tutor pay', () => {
  test('pays each taught session at the rate of its day and cohort', async ({ assert }) => {
    const { centre, student, teacher, rate, taught, planned, prepare, lines } = await aTeacher()
    const { cohort: exam } = await centre.cohort([student], { name: 'Exam', teacherId: teacher.id })
    await rate(2501)
    await rate(3000, 7)
    await rate(4000, 30, { cohortId: exam.id, unit: 'SESSION' })
    await taught(8)
    await taught(7)
    await taught(6, exam)
    await planned(5)
    await centre.admin.delete(`/sessions/${(await planned(4)).id}`)
    await planned(-1)
    await taught(11)

    const [sheet, ...others] = await prepare(10, -2)
    assert.isEmpty(others)
    assert.deepEqual(await lines(sheet), [
      'SESSION 1251',
      'SESSION 1500',
      'SESSION 4000',
      'NO_REGISTER 0',
    ])
    assert.containsSubset(sheet, { total: 6751, minutes: 90, registersMissing: 1 })
  })

  test('a substitute is paid in the teacher’s place, and each sees only their own', async ({
    assert,
  }) => {
    const { centre, finance, teacher, rate, taught, planned, register, prepare, lines } =
      await aTeacher()
    const substitute = await centre.member('TEACHER')
    await rate(3000)
    await rate(5000, 30, { teacherId: substitute.id })
    await taught(3)
    const covered = await planned(2)
    await centre.admin.post(`/sessions/${covered.id}/substitute`, { teacherId: substitute.id })
    await register(covered)

    const sheets = await prepare(10, 3)
    assert.containsSubset(await teacher.get('/me/pay'), { total: 0 })
    const [theirs] = await prepare(2, 1)
    assert.deepEqual(await lines(sheetOf(sheets, teacher)), ['SESSION 1500'])
    assert.deepEqual(await lines(theirs), ['COVER 2500'])

    for (const list of ['timesheets', 'timesheet-lines', 'pay-rates']) {
      assert.lengthOf(await teacher.get(`/${list}`), 1)
      assert.lengthOf(await finance.get(`/${list}`), 2)
    }
    assert.equal((await teacher.send('GET', `/timesheets/${theirs.id}/pdf`)).status, 404)
    const { text } = await readPdf(
      (await substitute.send('GET', `/timesheets/${theirs.id}/pdf`)).bytes
    )
    assert.match(text, /Cover[\s\S]*£50\.00 an hour £25\.00/)

    await taught(1)
    assert.containsSubset(await teacher.get('/me/pay'), { total: 1500, minutes: 30 })
  })

  test('a draft follows rates and registers, and is approved only as it was seen', async ({
    assert,
  }) => {
    const { finance, teacher, rate, taught, planned, register, prepare, act } = await aTeacher()
    await taught(3)
    const late = await planned(2)
    const [sheet] = await prepare(10, 1)
    const fresh = () => finance.get(`/timesheets/${sheet.id}`)
    assert.equal(refusal(await act(sheet, 'approval')), '409 RATE_MISSING')

    await rate(3000)
    await register(late)
    await eventsSettled()
    assert.equal((await fresh()).total, 3000)
    assert.equal((await act(sheet, 'approval', { version: sheet.version })).status, 409)

    await planned(4)
    assert.equal(refusal(await act(sheet, 'approval')), '409 TIMESHEET_CHANGED')
    const { data } = await act(sheet, 'approval', { version: (await fresh()).version })
    assert.containsSubset(data, { status: 'APPROVED', total: 3000, registersMissing: 1 })

    await eventsSettled()
    assert.include((await teacher.get('/notifications'))[0].body, '£30.00')
  })

  test('once locked it never changes, and the next one carries the corrections', async ({
    assert,
  }) => {
    const { centre, finance, teacher, rate, taught, planned, register, prepare, act, lines } =
      await aTeacher()
    const { id: rateId } = await rate(3000)
    await taught(19)
    const late = await planned(18)
    await taught(17)
    const [sheet] = await prepare(20, 11)
    assert.equal(refusal(await act(sheet, 'lock')), '409 TIMESHEET_NOT_APPROVED')
    await act(sheet, 'approval')
    await act(sheet, 'lock')

    await finance.patch(`/pay-rates/${rateId}`, { amount: 3200 })
    await register(late)
    await rate(2000, 17)
    await taught(9)
    const next = await prepare(10, 6)

    assert.deepEqual(await lines(sheet), ['SESSION 1500', 'NO_REGISTER 0', 'SESSION 1500'])
    assert.deepEqual(await lines(sheetOf(next, teacher)), [
      'CORRECTION 100',
      'CORRECTION 1600',
      'CORRECTION -500',
      'SESSION 1000',
    ])
    for (const each of next) await act(each, 'approval')
    assert.isEmpty(await prepare(20, 1))

    assert.equal(
      refusal(await finance.send('DELETE', `/timesheets/${sheet.id}/approval`)),
      '409 TIMESHEET_LOCKED'
    )
    for (const change of ['update timesheets set total = 1', 'delete from timesheet_lines'])
      await assert.rejects(
        () => centre.run(() => sql(`${change} where centre_id = :centreId`)),
        /append-only|fixed/
      )
  })

  test('a substitute who is named after the register takes over its pay, once', async ({
    assert,
  }) => {
    const { centre, teacher, rate, taught, prepare, act, lines } = await aTeacher()
    const cover = await centre.member('TEACHER')
    await rate(3000)
    await rate(4000, 30, { teacherId: cover.id })
    const session = await taught(19)
    await act((await prepare(20, 11))[0], 'approval')

    const body = { teacherId: cover.id }
    const edit = await centre.admin.send('PATCH', `/sessions/${session.id}`, body)
    assert.equal(refusal(edit), '409 REGISTER_TAKEN')
    await centre.admin.post(`/sessions/${session.id}/substitute`, body)

    const next = await prepare(20, 6)
    assert.deepEqual(await lines(sheetOf(next, teacher)), ['CORRECTION -1500'])
    assert.deepEqual(await lines(sheetOf(next, cover)), ['COVER 2000'])
    for (const each of next) await act(each, 'approval')
    assert.isEmpty(await prepare(20, 1))
  })

  test('preparing twice at once, or over the same days, pays no session twice', async ({
    assert,
  }) => {
    const { finance, rate, taught, prepare } = await aTeacher()
    await rate(3000)
    for (const daysAgo of [9, 6, 3]) await taught(daysAgo)

    await Promise.all([prepare(7, 5), prepare(7, 5)])
    await prepare(10, 1)
    assert.deepEqual(
      (await finance.get('/timesheets')).map(({ total }) => total),
      [1500, 1500, 1500]
    )
  })

  test('adjustments go on a draft, and into the export', async ({ assert }) => {
    const { finance, rate, taught, prepare, act } = await aTeacher()
    await rate(3000)
    await taught(3)
    const [sheet] = await prepare(10, 1)
    await act(sheet, 'adjustments', { description: 'Travel', amount: 800 })
    await act(sheet, 'adjustments', { description: 'Advance', amount: -500 })
    await act(sheet, 'approval')
    const [session, travel] = await finance.get(`/timesheet-lines?timesheetId=${sheet.id}`)
    const remove = async ({ id }) => refusal(await finance.send('DELETE', `/timesheet-lines/${id}`))

    assert.include((await finance.send('GET', '/timesheets?format=csv')).text, 'Approved,0.5,18.00')
    assert.equal(await remove(travel), '409 TIMESHEET_APPROVED')
    await finance.delete(`/timesheets/${sheet.id}/approval`)
    assert.equal(await remove(session), '409 LINE_WORKED_OUT')
    await remove(travel)
    assert.equal((await finance.get(`/timesheets/${sheet.id}`)).total, 1000)
  })

  test('an admin approves their own pay only if nobody else can', async ({ assert }) => {
    const { centre, finance, student, taught, rate, prepare } = await aTeacher()
    const { admin } = centre
    await centre.member('IT_MANAGER')
    const { cohort } = await centre.cohort([student])
    await admin.patch(`/cohorts/${cohort.id}`, { teacherId: admin.id })
    await rate(3000, 30, { teacherId: admin.id })
    await taught(2, await admin.get(`/cohorts/${cohort.id}`))
    const [{ id }] = await prepare(5, 1)
    const path = `/timesheets/${id}`

    assert.isTrue((await finance.get(path)).can.approve)
    assert.containsSubset(await admin.get('/timesheets'), [{ id, can: { approve: false } }])
    assert.equal(refusal(await admin.send('POST', `${path}/approval`)), '403 FORBIDDEN')

    await admin.patch(`/users/${finance.id}`, { blocked: true })
    assert.equal((await admin.post(`${path}/approval`)).status, 'APPROVED')
  })

  test('bad input names its field', async ({ assert }) => {
    const { centre, finance, student, teacher, rate } = await aTeacher()
    const { startsOn } = await rate(3000)
    const post = async (path, body) => refusal(await finance.send('POST', path, body))

    assert.equal(
      await post('/pay-rates', { teacherId: teacher.id, amount: 1, startsOn }),
      '409 RATE_EXISTS startsOn'
    )
    assert.equal(
      await post('/pay-rates', { teacherId: student.id, amount: 1 }),
      '422 VALIDATION_FAILED teacherId'
    )
    for (const endsOn of [await centre.day(-31), await centre.day(400)])
      assert.equal(await post('/timesheets', { startsOn, endsOn }), '422 VALIDATION_FAILED endsOn')
  })
})
