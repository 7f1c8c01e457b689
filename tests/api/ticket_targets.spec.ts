import { test } from '@japa/runner'
import { parse } from 'csv-parse/sync'
import { closeResolvedTickets } from '#app/operations/tickets/change_ticket'
import { watchDeadlines } from '#app/operations/tickets/sla/watch_deadlines'
import { WEEKDAYS } from '#core'
import { refusal } from '#tests/support/api_client'
import { eventsSettled } from '#tests/support/database'
import { kindsTold } from '#tests/support/privacy'
import { aHelpDesk, hoursAgo, WORDS } from '#tests/support/tickets'

// In January, London's clocks show UTC.
const FRIDAY_1600 = '2091-01-05T16:00:00Z'

const weekdays = (opens, closes) => WEEKDAYS.slice(0, 5).map((day) => ({ day, opens, closes }))

const TARGET = {
  category: 'GENERAL',
  priority: 'MEDIUM',
  basis: 'OPENING_HOURS',
  responseMinutes: 4 * 60,
  resolutionMinutes: 16 * 60,
}

/** Open 09:00 to 17:00, with four hours to respond and sixteen to resolve. */
async function anOffice() {
  const desk = await aHelpDesk()
  await desk.admin.patch('/centre', { openingHours: weekdays('09:00', '17:00') })
  await desk.admin.patch('/sla-targets', { targets: [TARGET] })

  const dueOf = async ({ id }) => {
    await eventsSettled()
    const { responseDueAt, resolutionDueAt } = await desk.admin.get(`/tickets/${id}`)
    return [responseDueAt, resolutionDueAt].map((at) => at?.slice(5, 16) ?? null)
  }
  return { ...desk, dueOf }
}

test.group('Ticket targets', () => {
  test('a response is due in 24 hours unless the centre says otherwise', async ({ assert }) => {
    const { parent } = await aHelpDesk()
    const { status, createdAt, responseDueAt } = await parent.post('/tickets', WORDS)

    assert.equal(status, 'OPEN')
    assert.equal(Date.parse(responseDueAt) - Date.parse(createdAt), 24 * 3_600_000)
  })

  test('four opening hours from Friday 16:00 end on Monday at 12:00', async ({ assert }) => {
    const { raiseAt, dueOf } = await anOffice()
    assert.deepEqual(await dueOf(await raiseAt(FRIDAY_1600)), ['01-08T12:00', '01-09T16:00'])
  })

  test('a day spent waiting on the family moves the resolution by that working day', async ({
    assert,
  }) => {
    const { raiseAt, sayAt, dueOf, admin, parent } = await anOffice()
    const ticket = await raiseAt(FRIDAY_1600)

    await sayAt('2091-01-08T10:00Z', ticket, admin, { status: 'WAITING' })
    assert.deepEqual(await dueOf(ticket), ['01-08T12:00', null])
    await sayAt('2091-01-09T10:00Z', ticket, parent)
    assert.deepEqual(await dueOf(ticket), ['01-08T12:00', '01-10T16:00'])
  })

  test('deadlines follow closures, hours, priority, category and targets', async ({ assert }) => {
    const { raiseAt, dueOf, admin } = await anOffice()
    const ticket = await raiseAt(FRIDAY_1600)
    const responseDue = async () => (await dueOf(ticket))[0]

    const shut = { name: 'Snow', startsOn: '2091-01-08', endsOn: '2091-01-08' }
    const closure = await admin.post('/closures', shut)
    assert.equal(await responseDue(), '01-09T12:00')
    await admin.patch(`/closures/${closure.id}`, { startsOn: '2091-01-06', endsOn: '2091-01-09' })
    assert.equal(await responseDue(), '01-10T12:00')

    // The default target is on the clock, which skips closed days too.
    await admin.patch(`/tickets/${ticket.id}`, { priority: 'HIGH' })
    assert.equal(await responseDue(), '01-10T16:00')
    await admin.delete(`/closures/${closure.id}`)
    assert.equal(await responseDue(), '01-06T16:00')

    await admin.patch(`/tickets/${ticket.id}`, { priority: 'MEDIUM' })
    await admin.patch('/centre', { openingHours: weekdays('09:00', '18:00') })
    assert.equal(await responseDue(), '01-08T11:00')
    await admin.patch('/sla-targets', { targets: [{ ...TARGET, responseMinutes: 30 }] })
    assert.equal(await responseDue(), '01-05T16:30')
    await admin.patch(`/tickets/${ticket.id}`, { category: 'IT' })
    assert.equal(await responseDue(), '01-06T16:00')
  })

  test('a resolved ticket keeps its deadlines, and reopening resumes its clock', async ({
    assert,
  }) => {
    const { raiseAt, sayAt, dueOf, admin, parent } = await anOffice()
    const ticket = await raiseAt(FRIDAY_1600)
    await sayAt('2091-01-08T10:00Z', ticket, admin, { status: 'RESOLVED' })

    await admin.patch(`/tickets/${ticket.id}`, { priority: 'LOW' })
    assert.deepEqual(await dueOf(ticket), ['01-08T12:00', '01-09T16:00'])
    await admin.patch(`/tickets/${ticket.id}`, { priority: 'MEDIUM' })
    await sayAt('2091-01-10T10:00Z', ticket, parent)
    assert.deepEqual(await dueOf(ticket), ['01-08T12:00', '01-11T16:00'])
  })

  test('a bad or stale target changes none of them', async ({ assert }) => {
    const { admin } = await anOffice()
    const before = await admin.get('/sla-targets')
    const send = (bad) =>
      admin.send('PATCH', '/sla-targets', { targets: [{ ...TARGET, category: 'IT' }, bad] })

    assert.equal(
      refusal(await send({ ...TARGET, resolutionMinutes: 60 })),
      '422 VALIDATION_FAILED targets.1.resolutionMinutes'
    )
    assert.equal((await send({ ...TARGET, version: 1 })).status, 409)
    assert.deepEqual(await admin.get('/sla-targets'), before)
  })

  test('the assignee is warned once, and a breach is escalated once', async ({ assert }) => {
    const { raiseAt, changeAt, at, admin, supervisor, parent } = await anOffice()
    const ticket = await raiseAt(FRIDAY_1600)
    await changeAt(FRIDAY_1600, ticket, { assigneeId: supervisor.id })
    const alertsAt = async (when) => {
      await Promise.all([at(when, watchDeadlines), at(when, watchDeadlines)])
      const told = await Promise.all([supervisor, admin, parent].map(kindsTold))
      return told.map((kinds) => kinds.filter((kind) => /DUE|ESCALATED/.test(kind)).join(' '))
    }

    assert.deepEqual(await alertsAt('2091-01-08T10:59Z'), ['', '', ''])
    assert.deepEqual(await alertsAt('2091-01-08T11:00Z'), ['TICKET_DUE_SOON', '', ''])
    for (const when of ['2091-01-08T12:01Z', '2091-01-08T13:00Z']) {
      assert.deepEqual(await alertsAt(when), [
        'TICKET_DUE_SOON TICKET_ESCALATED',
        'TICKET_ESCALATED',
        '',
      ])
    }
    assert.isTrue((await admin.get(`/tickets/${ticket.id}`)).escalated)
  })

  test('a ticket that waits on its requester raises no alert', async ({ assert }) => {
    const { raiseAt, sayAt, at, admin } = await anOffice()
    await sayAt('2091-01-08T10:00Z', await raiseAt(FRIDAY_1600), admin, { status: 'WAITING' })
    await at('2091-03-01T10:00Z', watchDeadlines)

    assert.deepEqual(await kindsTold(admin), ['TICKET_RAISED'])
  })

  test('the queue is by time left, and the report’s figures are its rows', async ({ assert }) => {
    const { centre, raiseAt, sayAt, admin } = await aHelpDesk()
    const raise = (subject, hours, more?) => raiseAt(hoursAgo(hours), { subject, ...more })
    await raise('fresh', 1)
    await raise('late', 30, { category: 'IT' })
    await raise('near', 20)
    await sayAt(hoursAgo(40), await raise('answered', 50), admin)
    await sayAt(hoursAgo(2), await raise('done late', 200), admin, { status: 'RESOLVED' })
    await raise('old', 24 * 60)

    const range = `from=${await centre.day(-20)}&to=${await centre.day()}`
    const subjects = async (query) =>
      (await admin.get(`/tickets?${range}&${query}`)).map(({ subject }) => subject)
    assert.deepEqual(await subjects('resolved=false'), ['late', 'near', 'fresh', 'answered'])
    assert.deepEqual(await subjects('nearBreach=true'), ['late', 'near'])
    assert.deepEqual(await subjects('response=BREACHED'), ['late', 'done late'])
    assert.deepEqual(await subjects('resolution=BREACHED'), ['done late'])

    const { total, groups, periods } = await admin.get(`/reports/ticket-compliance?${range}`)
    assert.deepEqual(total, {
      raised: 5,
      responseRate: 33,
      responseDue: 3,
      responseMet: 1,
      responseBreached: 2,
      resolutionRate: 0,
      resolutionDue: 1,
      resolutionMet: 0,
      resolutionBreached: 1,
    })
    assert.containsSubset(groups, [{ id: 'IT', values: { raised: 1, responseBreached: 1 } }])
    for (const { from, to, values } of periods) {
      assert.lengthOf(await admin.get(`/tickets?from=${from}&to=${to}`), values.raised)
    }

    const { bytes } = await admin.send('GET', `/reports/ticket-compliance?${range}&format=csv`)
    assert.containsSubset(parse(bytes, { bom: true, columns: true }), [
      { 'Category': 'IT', 'Response late': '1' },
    ])
    const backwards = await admin.send('GET', '/reports/ticket-compliance?from=2190-01-01')
    assert.equal(refusal(backwards), '422 VALIDATION_FAILED to')
  })

  test('a resolved ticket closes after a fortnight, and then takes no reply', async ({
    assert,
  }) => {
    const { centre, raiseAt, changeAt, parent } = await aHelpDesk()
    const replies = []
    for (const days of [13, 15]) {
      const ticket = await raiseAt(hoursAgo(24 * 20))
      await changeAt(hoursAgo(24 * days), ticket, { status: 'RESOLVED' })
      await centre.run(closeResolvedTickets)
      replies.push(await parent.send('POST', `/tickets/${ticket.id}/comments`, { body: 'Again' }))
    }
    assert.equal(replies[0].data.status, 'OPEN')
    assert.equal(refusal(replies[1]), '409 TICKET_CLOSED')
  })
})
