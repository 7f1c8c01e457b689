import { randomUUID } from 'node:crypto'
import { test } from '@japa/runner'
import { CHOSEN_EVENTS } from '#app/integrations/webhooks/catalogue'
import { runSchedule, systemSql } from '#shared'
import { refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { aCourse } from '#tests/support/courses'
import { eventsSettled } from '#tests/support/database'
import { kindsTold, tracesOf } from '#tests/support/privacy'
import { WORDS } from '#tests/support/tickets'
import { until } from '#tests/support/waiting'
import { allow, aReceiver, deliveriesTried, waitsEnd } from '#tests/support/webhooks'

async function aWebhook(cleanup, events = ['user.created'], given = undefined) {
  const centre = given ?? (await aCentre())
  const { admin } = centre
  const receiver = await aReceiver(cleanup)
  const webhook = await admin.post('/webhooks', {
    name: 'Books',
    url: `${receiver.url}/in/k3y-path`,
    events,
  })
  const path = `/webhooks/${webhook.id}`

  return {
    ...{ centre, admin, receiver, webhook, path },
    log: () => admin.get(`/webhook-deliveries?webhookId=${webhook.id}&perPage=200`),
    async addSomeone() {
      const member = await centre.member('STUDENT')
      await deliveriesTried(webhook)
      return member
    },
  }
}

async function anInvoice(caller, student) {
  const lines = [{ description: 'Fees', quantity: 1, unitAmount: 2500 }]
  const draft = await caller.post('/invoices', {
    studentId: student.id,
    dueOn: '2191-01-06',
    lines,
  })
  return caller.post(`/invoices/${draft.id}/issue`)
}

test.group('Webhooks', (group) => {
  group.each.setup(() => allow('127.0.0.1'))

  test('post the chosen events of their own centre, signed', async ({ assert, cleanup }) => {
    const { centre, admin, receiver, webhook, log } = await aWebhook(cleanup, ['invoice.issued'])
    const other = await aCentre()
    await anInvoice(other.admin, await other.member('STUDENT'))
    const student = await centre.member('STUDENT')
    const invoice = await anInvoice(admin, student)
    await deliveriesTried(webhook)

    const [body, ...rest] = receiver.verified(webhook.secret)
    assert.isEmpty(rest)
    assert.deepEqual(body, {
      type: 'invoice.issued',
      timestamp: new Date(body.timestamp).toISOString(),
      centreId: centre.centre.id,
      data: {
        invoiceId: invoice.id,
        studentId: student.id,
        reference: 'INV-0001',
        dueOn: '2191-01-06',
        amount: 2500,
        currency: 'GBP',
      },
    })
    const [{ headers, body: sent }] = receiver.requests
    assert.containsSubset(await log(), [
      { id: headers['webhook-id'], body: sent, status: 'DELIVERED', attempts: [{ status: 204 }] },
    ])
    assert.throws(() => receiver.verified(`whsec_${Buffer.alloc(32).toString('base64')}`))
  })

  test('send every event in the catalogue, with its fields and nothing typed', async ({
    assert,
    cleanup,
  }) => {
    const { centre, admin, receiver, webhook } = await aWebhook(cleanup, CHOSEN_EVENTS)
    const keyed = (path, body) => finance.post(path, body, { 'Idempotency-Key': randomUUID() })
    const finance = await centre.member('FINANCE_ADMIN')
    const student = await centre.member('STUDENT', { firstName: 'Typed' })
    const { course, lessons } = await aCourse(admin, ['Typed'], { title: 'Typed' })
    const { cohort, teacher } = await centre.cohort([student], {
      name: 'Typed',
      courseId: course.id,
    })
    const session = await centre.session(cohort)
    await teacher.put(`/sessions/${session.id}/attendance`, {
      records: [{ studentId: student.id, status: 'PRESENT', notes: 'Typed' }],
    })
    await student.post(`/lessons/${lessons[0].id}/completion`)
    await teacher.post('/homework', {
      cohortId: cohort.id,
      title: 'Typed',
      dueOn: await centre.day(3),
    })
    const [given] = await student.get('/homework-assignments')
    await student.post(`/homework-assignments/${given.id}/submission`, { text: 'Typed' })
    await teacher.put(`/homework-assignments/${given.id}/mark`, { score: 1 })
    await admin.post('/enquiries', {
      guardianFirstName: 'Typed',
      email: 'ann@test.example',
      childFirstName: 'Typed',
    })

    const invoice = await anInvoice(admin, student)
    const pay = () =>
      keyed('/payments', {
        invoiceId: invoice.id,
        amount: 1000,
        method: 'CASH',
        reference: 'Typed',
      })
    const refund = await keyed('/refunds', {
      paymentId: (await pay()).id,
      amount: 100,
      reason: 'Typed',
    })
    await keyed(`/refunds/${refund.id}/reversal`, { reason: 'Typed' })
    await keyed(`/payments/${(await pay()).id}/reversal`, { reason: 'Typed' })
    await keyed('/credit-notes', { invoiceId: invoice.id, amount: 100, reason: 'Typed' })
    await admin.post(`/invoices/${(await anInvoice(admin, student)).id}/void`, { reason: 'Typed' })
    const ticket = await teacher.post('/tickets', { ...WORDS, subject: 'Typed' })
    await admin.patch(`/tickets/${ticket.id}`, { status: 'RESOLVED' })
    await admin.delete(`/users/${student.id}`)
    await deliveriesTried(webhook)

    const bodies = receiver.verified(webhook.secret)
    assert.notInclude(JSON.stringify(bodies), 'Typed')
    assert.deepEqual(
      Object.fromEntries(bodies.map(({ type, data }) => [type, Object.keys(data).join(' ')])),
      {
        'user.created': 'userId role',
        'user.archived': 'userId archivedOn',
        'enquiry.received': 'enquiryId',
        'memberships.changed': 'studentId',
        'attendance.recorded': 'attendanceId revision studentId sessionId startsAt status',
        'lesson.completed': 'studentId lessonId courseId',
        'course.completed': 'studentId courseId',
        'homework.submitted': 'studentId homeworkId late',
        'work.marked': 'studentId kind workId revision percent',
        'invoice.issued': 'invoiceId studentId reference dueOn amount currency',
        'invoice.voided': 'invoiceId studentId reference',
        'credit_note.issued': 'creditNoteId invoiceId studentId reference amount currency',
        'payment.received': 'paymentId studentId invoiceIds amount currency',
        'payment.reversed': 'paymentId studentId amount currency',
        'refund.made': 'refundId paymentId studentId amount currency',
        'refund.reversed': 'refundId paymentId studentId amount currency',
        'ticket.raised': 'ticketId reference category priority',
        'ticket.resolved': 'ticketId reference category priority',
      }
    )
    assert.sameMembers([...new Set(bodies.map(({ type }) => type))], CHOSEN_EVENTS)
  })

  test('say nothing of a complaint', async ({ assert, cleanup }) => {
    const { centre, webhook, log } = await aWebhook(cleanup, ['ticket.raised'])
    await (await centre.member('PARENT')).post('/tickets', { ...WORDS, category: 'COMPLAINTS' })
    await deliveriesTried(webhook)
    assert.isEmpty(await log())
  })

  test('show a secret once, store it sealed, and sign with both for a day after a change', async ({
    assert,
    cleanup,
  }) => {
    const { admin, receiver, webhook, path } = await aWebhook(cleanup)
    const { secret } = await admin.post(`${path}/secret`)
    assert.notProperty(await admin.get(path), 'secret')
    assert.isEmpty(await tracesOf([webhook.secret.slice(6), secret.slice(6), 'k3y-path']))

    assert.containsSubset(await admin.post(`${path}/tests`), {
      event: 'webhook.test',
      status: 'DELIVERED',
    })
    for (const each of [webhook.secret, secret]) assert.lengthOf(receiver.verified(each), 1)

    await systemSql(
      `update webhooks set old_secret_ends_at = old_secret_ends_at - interval '24 hours' where id = :id`,
      { id: webhook.id }
    )
    await admin.post(`${path}/tests`)
    assert.lengthOf(receiver.verified(secret), 2)
    assert.throws(() => receiver.verified(webhook.secret))
  })

  test('retry with growing waits under one id, then give up, and can be replayed', async ({
    assert,
    cleanup,
  }) => {
    const { admin, receiver, webhook, path, log, addSomeone } = await aWebhook(cleanup)
    receiver.reply = [500, { error: 'private detail' }]
    await addSomeone()

    for (const minutes of [1, 5, 30, 120, 300, 600, 840, 1200, 1440]) {
      const [{ nextAttemptAt, attempts }] = await log()
      const { attemptedAt, milliseconds } = attempts.at(-1)
      const wait = (Date.parse(nextAttemptAt) - Date.parse(attemptedAt) - milliseconds) / 60_000
      assert.closeTo(wait, minutes * 1.1, minutes * 0.1 + 0.01)
      await waitsEnd(webhook)
    }
    const [failed] = await log()
    assert.containsSubset(failed, {
      status: 'FAILED',
      reason: 'It answered 500.',
      nextAttemptAt: null,
    })
    assert.isNotNull((await admin.get(path)).firstFailedAt)

    receiver.reply = [200]
    await admin.post(`/webhook-deliveries/${failed.id}/replay`)
    await deliveriesTried(webhook)
    assert.equal((await log())[0].status, 'DELIVERED')
    assert.isNull((await admin.get(path)).firstFailedAt)
    assert.lengthOf(receiver.verified(webhook.secret), 11)
    assert.equal(
      new Set(receiver.requests.map(({ headers, body }) => headers['webhook-id'] + body)).size,
      1
    )
  })

  test('wait as long as Retry-After asks, and take a redirect for a failure', async ({
    assert,
    cleanup,
  }) => {
    const { admin, receiver, path, log, addSomeone } = await aWebhook(cleanup)
    receiver.reply = [429, undefined, { 'Retry-After': '7200' }]
    await addSomeone()
    assert.closeTo(Date.parse((await log())[0].nextAttemptAt) - Date.now(), 7_200_000, 120_000)

    receiver.reply = [302, undefined, { Location: receiver.url }]
    const tried = await admin.post(`${path}/tests`)
    assert.equal(tried.status, 'FAILED')
    assert.include(tried.reason, 'Redirects are not followed')
  })

  test('are turned off with notice when dead, and keep what they miss', async ({
    assert,
    cleanup,
  }) => {
    const { admin, receiver, webhook, path, log, addSomeone } = await aWebhook(cleanup)
    receiver.reply = [503]
    await addSomeone()
    await systemSql(
      `update webhooks set first_failed_at = now() - interval '73 hours' where id = :id`,
      { id: webhook.id }
    )
    await waitsEnd(webhook)
    assert.containsSubset(await admin.get(path), { enabled: false, disabledReason: 'FAILING' })
    assert.deepEqual(await kindsTold(admin), ['WEBHOOK_DISABLED'])

    await addSomeone()
    assert.lengthOf(receiver.requests, 2)
    assert.equal(refusal(await admin.send('POST', `${path}/replay`)), '409 WEBHOOK_OFF')

    receiver.reply = [204]
    await admin.patch(path, { enabled: true })
    assert.deepEqual(await admin.post(`${path}/replay`), { count: 2 })
    await deliveriesTried(webhook)
    assert.deepEqual(
      (await log()).map(({ status }) => status),
      ['DELIVERED', 'DELIVERED']
    )

    receiver.reply = [410]
    await addSomeone()
    assert.equal((await admin.get(path)).disabledReason, 'GONE')
  })

  test('that hang hold up neither other webhooks nor other jobs', async ({ assert, cleanup }) => {
    const slow = await aWebhook(cleanup)
    const { centre, receiver, webhook } = await aWebhook(cleanup, undefined, slow.centre)
    const released = Promise.withResolvers()
    slow.receiver.trouble = () => released.promise

    for (let count = 0; count < 6; count++) await centre.member('STUDENT')
    await deliveriesTried(webhook)
    assert.lengthOf(receiver.requests, 6)
    assert.isEmpty(slow.receiver.requests)

    released.resolve()
    await until('the rest arrive', () => slow.receiver.requests.length === 6)
  })

  test('give nobody what their permissions withhold', async ({ assert, cleanup }) => {
    const { centre, admin, receiver, webhook, path, log } = await aWebhook(cleanup, [
      'user.created',
      'invoice.issued',
    ])
    const it = await centre.member('IT_MANAGER')
    await anInvoice(admin, await centre.member('STUDENT'))
    await deliveriesTried(webhook)
    const money = (await log()).find(({ event }) => event === 'invoice.issued')

    const offered = (await it.get('/webhook-events')).filter(({ can }) => can.choose)
    assert.deepEqual(
      offered.map(({ name }) => name),
      ['user.created', 'user.archived']
    )
    const details = { name: 'Mine', url: receiver.url, events: ['user.archived'] }
    const own = await it.post('/webhooks', details)
    for (const [method, address, body] of [
      ['POST', '/webhooks', { ...details, events: ['payment.received'] }],
      ['PATCH', `/webhooks/${own.id}`, { events: ['user.created', 'ticket.raised'] }],
      ['PATCH', path, { url: `${receiver.url}/mine` }],
      ['PATCH', path, { enabled: true }],
      ['POST', `${path}/secret`],
      ['POST', `${path}/replay`],
    ]) {
      assert.equal(refusal(await it.send(method, address, body)), '403 FORBIDDEN', address)
    }
    assert.containsSubset(await it.get(path), { url: null, can: { update: false } })
    assert.deepEqual(
      (await it.get('/webhook-deliveries')).map(({ event }) => event),
      ['user.created', 'user.created']
    )
    assert.equal((await it.send('POST', `/webhook-deliveries/${money.id}/replay`)).status, 404)

    // Money that was waiting does not follow the webhook to an address of theirs.
    receiver.reply = [500]
    await admin.post(`/webhook-deliveries/${money.id}/replay`)
    await deliveriesTried(webhook)
    await admin.patch(path, { events: ['user.created'] })
    await it.patch(path, { url: `${receiver.url}/mine` })
    await waitsEnd(webhook)
    assert.notInclude(
      receiver.requests.map(({ url }) => url),
      '/mine'
    )
    assert.equal(
      refusal(await admin.send('POST', `/webhook-deliveries/${money.id}/replay`)),
      '409 EVENT_NOT_CHOSEN'
    )
  })

  test('stop when the person who set them up is {label}')
    .with([
      { label: 'given less to see', change: { roleTemplate: 'IT_MANAGER' } },
      { label: 'archived', change: { archived: true } },
    ])
    .run(async ({ assert, cleanup }, { change }) => {
      const { centre, admin, receiver, webhook, path } = await aWebhook(cleanup, ['invoice.issued'])
      const next = await centre.member('CENTER_ADMIN')
      await next.patch(`/users/${admin.id}`, change)
      await anInvoice(next, await centre.member('STUDENT'))
      await deliveriesTried(webhook)

      assert.isEmpty(receiver.requests)
      assert.equal((await next.get(path)).disabledReason, 'OWNER')
      assert.include(await kindsTold(next), 'WEBHOOK_DISABLED')
      assert.equal((await next.patch(path, { enabled: true })).owner.id, next.id)
    })

  test('reach a private address only while the operator allows it', async ({ assert, cleanup }) => {
    const { admin, receiver, path, log, addSomeone } = await aWebhook(cleanup)
    cleanup(allow(''))
    const details = { name: 'Inside', url: receiver.url, events: ['user.created'] }
    assert.equal(
      refusal(await admin.send('POST', '/webhooks', details)),
      '422 VALIDATION_FAILED url'
    )
    assert.equal(
      refusal(await admin.send('PATCH', path, { url: receiver.url })),
      '422 VALIDATION_FAILED url'
    )

    await addSomeone()
    assert.include((await log())[0].reason, 'private network')
    assert.isEmpty(receiver.requests)
  })

  test('refuse bad input, a stale edit and an eleventh', async ({ assert, cleanup }) => {
    const { admin, receiver, path } = await aWebhook(cleanup)
    for (const events of [[], null, ['mail.requested'], ['webhook.test']]) {
      assert.match(
        refusal(await admin.send('PATCH', path, { events })),
        /^422 VALIDATION_FAILED events/
      )
    }
    await admin.patch(path, { name: 'New', version: 1 })
    assert.equal((await admin.send('PATCH', path, { name: 'Old', version: 1 })).status, 409)

    const add = () =>
      admin.send('POST', '/webhooks', { name: 'More', url: receiver.url, events: ['user.created'] })
    const refused = (await Promise.all(Array.from({ length: 10 }, add))).filter(
      ({ status }) => status !== 201
    )
    assert.deepEqual(refused.map(refusal), ['409 TOO_MANY_WEBHOOKS'])
  })

  test('send nothing from a demo centre', async ({ assert, cleanup }) => {
    const { admin, receiver, path, log, addSomeone } = await aWebhook(
      cleanup,
      undefined,
      await aCentre({ isDemo: true })
    )
    await addSomeone()
    await admin.post(`${path}/tests`)
    await admin.post(`${path}/replay`)
    await eventsSettled()
    await until('nothing waits', async () =>
      (await log()).every(({ status }) => status === 'NOT_SENT')
    )
    assert.lengthOf(await log(), 2)
    assert.isEmpty(receiver.requests)
  })

  test('forget someone who is erased, and everything after 30 days', async ({
    assert,
    cleanup,
  }) => {
    const { admin, webhook, log, addSomeone } = await aWebhook(cleanup)
    const [erased] = [await addSomeone(), await addSomeone()]
    await admin.post(`/users/${erased.id}/erasure`)
    assert.isEmpty(await tracesOf([erased.id]))

    for (const [days, left] of [
      [29, 1],
      [31, 0],
    ]) {
      await systemSql('update webhook_deliveries set created_at = :then where webhook_id = :id', {
        id: webhook.id,
        then: new Date(Date.now() - days * 86_400_000),
      })
      await runSchedule('webhooks.sweep')
      assert.lengthOf(await log(), left)
    }
  })
})
