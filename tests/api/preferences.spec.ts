import { test } from '@japa/runner'
import { DateTime } from 'luxon'
import { categoryOf } from '#app/notifications/preferences/categories'
import NotificationPreference from '#app/notifications/preferences/notification_preference'
import { instantAt, registry, sendMail, transaction } from '#shared'
import { ApiClient, refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { logOf, prefer, scheduleIn, tell, useTwilio, waitsEnd } from '#tests/support/channels'
import { mailSettled, useMailbox } from '#tests/support/mail'

const PATH = '/me/notification-preferences'

// It keeps no summer time, so an hour from now on its clock is always an hour away.
const ZONE = 'Asia/Kolkata'
const clock = (hours) => DateTime.now().setZone(ZONE).plus({ hours }).toFormat('HH:mm')

async function aParent() {
  const centre = await aCentre({ timezone: ZONE })
  const parent = await centre.member('PARENT', { phone: '07700 900123' })
  return { centre, parent, address: parent.user.email }
}

const choiceOf = async (member, name) =>
  (await member.get(PATH)).categories.find((each) => each.name === name)

const unsubscribeUrl = ({ headers }) => headers.get('list')?.unsubscribe?.url

test.group('Notification preferences', (group) => {
  const mailbox = useMailbox(group)
  const twilio = useTwilio(group)

  test('a message takes its category from its module', ({ assert }) => {
    const expected = {
      absence: 'TIMETABLE',
      sessions_cancelled: 'TIMETABLE',
      session_reminder: 'REMINDERS',
      homework_set: 'LEARNING',
      announcement: 'MESSAGES',
      refund_made: 'FEES',
      invoice_issued: 'FEES',
      ticket_replied: 'REQUESTS',
      erasure_requested: 'ACCOUNT',
    }
    for (const [name, category] of Object.entries(expected)) {
      assert.isTrue(registry.messages.has(name), name)
      assert.equal(categoryOf(name), category, name)
    }
  })

  test('e-mail that is turned off stops, for that person and category alone', async ({
    assert,
  }) => {
    const { centre, parent, address } = await aParent()
    await prefer(parent, { TIMETABLE: { email: 'OFF' } })
    await prefer(parent, { TIMETABLE: { push: false } })
    await tell(centre, parent)
    await tell(centre, parent, { template: 'ticket_replied' })
    await tell(centre, centre.admin)

    assert.include(await choiceOf(parent, 'TIMETABLE'), { email: 'OFF', sms: false, push: false })
    assert.lengthOf(await parent.get('/notifications'), 2)
    assert.lengthOf(mailbox.to(address), 1)
    assert.lengthOf(mailbox.to(centre.admin.user.email), 1)
  })

  test('what is not optional cannot be turned off, and a refusal saves nothing', async ({
    assert,
  }) => {
    const { centre, parent, address } = await aParent()
    const before = await parent.get(PATH)
    const harmless = { name: 'TIMETABLE', email: 'OFF' }

    for (const [body, field] of [
      [{ categories: [harmless, { name: 'ACCOUNT', email: 'OFF' }] }, 'categories.1.email'],
      [{ categories: [{ name: 'FEES', email: 'DIGEST' }] }, 'categories.0.email'],
      [{ categories: [harmless], quietHours: { from: '21:00', to: '21:00' } }, 'quietHours.to'],
      [{ quietHours: { from: '9pm', to: '07:00' } }, 'quietHours.from'],
    ]) {
      assert.equal(
        refusal(await parent.send('PATCH', PATH, body)),
        `422 VALIDATION_FAILED ${field}`
      )
    }
    assert.deepEqual(await parent.get(PATH), before)

    await tell(centre, parent, { template: 'erasure_requested' })
    const message = await mailbox.next(address)
    assert.isUndefined(unsubscribeUrl(message))
    assert.notInclude(message.text, 'unsubscribe')
  })

  test('quiet hours hold a text until they end on the centre’s clock', async ({ assert }) => {
    const { centre, parent, address } = await aParent()
    const hours = { from: clock(-1), to: clock(2) }
    await prefer(parent, { TIMETABLE: { sms: true } }, hours)
    await tell(centre, parent)
    await waitsEnd(centre)

    const [held] = await logOf(centre, 'SMS')
    assert.containsSubset(held, { status: 'PENDING', attempts: 0, can: { retry: false } })
    assert.equal(DateTime.fromISO(held.nextAttemptAt).setZone(ZONE).toFormat('HH:mm'), hours.to)
    assert.isEmpty(twilio.texts)
    assert.lengthOf(mailbox.to(address), 1)

    await prefer(parent, {}, { from: clock(3), to: clock(4) })
    assert.isBelow(Date.parse((await logOf(centre, 'SMS'))[0].nextAttemptAt), Date.now() + 600_000)
    await waitsEnd(centre)
    assert.lengthOf(twilio.texts, 1)
  })

  test('they hold e-mail if asked, but never mail about signing in', async ({ assert }) => {
    const { centre, parent, address } = await aParent()
    await prefer(parent, {}, { from: clock(-1), to: clock(2), email: true })
    await tell(centre, parent)
    await centre.run(() =>
      transaction(async () => sendMail({ userId: parent.id, template: 'password_changed' }))
    )
    await mailSettled()
    assert.match((await mailbox.next(address)).subject, /password/i)

    await prefer(parent, { TIMETABLE: { email: 'OFF' } })
    await waitsEnd(centre)
    assert.isEmpty(mailbox.to(address))
    assert.include((await logOf(centre, 'EMAIL'))[1], {
      status: 'CANCELLED',
      reason: 'Not sent: this person has turned these off.',
    })
  })

  test('the usual quiet hours run from 21:00 to 07:00, as the clocks change too', async ({
    assert,
  }) => {
    const centre = await aCentre()
    await centre.run(async () => {
      const usual = await NotificationPreference.of(centre.admin.id)
      for (const [instant, end] of [
        ['2026-10-24T19:59:00Z', undefined],
        ['2026-10-24T20:00:00Z', '2026-10-25T07:00:00.000Z'],
        ['2026-10-25T06:59:00Z', '2026-10-25T07:00:00.000Z'],
        ['2026-10-25T07:00:00Z', undefined],
        ['2026-03-28T23:00:00Z', '2026-03-29T06:00:00.000Z'],
      ]) {
        assert.equal(usual.heldUntil('PUSH', new Date(instant))?.toISOString(), end, instant)
      }
    })
  })

  test('one click, with no cookie, stops one category’s e-mail', async ({ assert }) => {
    const { centre, parent, address } = await aParent()
    await tell(centre, parent)
    const message = await mailbox.next(address)
    const url = unsubscribeUrl(message)
    assert.equal(message.headers.get('list')['unsubscribe-post'].name, 'List-Unsubscribe=One-Click')
    assert.include(message.text, url)

    const opened = await fetch(url, { redirect: 'manual' })
    const token = new URL(url).searchParams.get('token')
    assert.equal(opened.headers.get('location'), `/unsubscribe#${new URLSearchParams({ token })}`)
    assert.deepEqual(await new ApiClient().post('/unsubscribe/preview', { token }), {
      centre: 'Test centre',
      topic: 'Timetable and attendance',
    })
    assert.equal((await fetch(url.slice(0, -3), { method: 'POST' })).status, 404)
    assert.equal((await choiceOf(parent, 'TIMETABLE')).email, 'IMMEDIATE')

    const multipart = new FormData()
    multipart.set('List-Unsubscribe', 'One-Click')
    for (const body of [new URLSearchParams('List-Unsubscribe=One-Click'), multipart]) {
      assert.equal((await fetch(url, { method: 'POST', body, redirect: 'manual' })).status, 200)
    }
    await tell(centre, parent)
    assert.isEmpty(mailbox.to(address))
    assert.equal((await choiceOf(parent, 'MESSAGES')).email, 'IMMEDIATE')
  })

  test('a digest gathers what is unread into one e-mail, at the centre’s hour', async ({
    assert,
  }) => {
    const { centre, parent, address } = await aParent()
    const digestHour = Number(clock(3).slice(0, 2))
    await centre.admin.patch('/centre', { settings: { digestHour } })
    await prefer(parent, { TIMETABLE: { email: 'DIGEST' }, LEARNING: { email: 'DIGEST' } })
    for (const cohort of ['Art <b>', 'Chess', 'Read'])
      await tell(centre, parent, { values: { cohort } })
    await parent.post('/notifications/read', { ids: [(await parent.get('/notifications'))[0].id] })

    const inHours = (hours) => new Date(Date.now() + hours * 3_600_000)
    await scheduleIn(centre, 'digests.queue', inHours(1))
    assert.isEmpty(mailbox.to(address))
    await Promise.all(
      [4, 4, 28].map((hours) => scheduleIn(centre, 'digests.queue', inHours(hours)))
    )

    const [digest, ...more] = mailbox.to(address)
    assert.isEmpty(more)
    assert.match(digest.text, /from Art <b>\n[^]*\/help\n[^]*from Chess/)
    assert.notInclude(digest.text, 'from Read')
    assert.include(digest.html, 'Art &lt;b&gt;')

    await fetch(unsubscribeUrl(digest), { method: 'POST' })
    for (const name of ['TIMETABLE', 'LEARNING'])
      assert.equal((await choiceOf(parent, name)).email, 'OFF')
  })

  test('a digest that waits loses the items of a child who is erased', async ({ assert }) => {
    const centre = await aCentre({ timezone: ZONE })
    const { student, parent } = await centre.family()
    const quiet = { from: clock(-1), to: clock(2), email: true }
    await prefer(parent, { TIMETABLE: { email: 'DIGEST' } }, quiet)
    await tell(centre, parent, { subjectId: student.id })
    const day = await centre.day(2)
    await scheduleIn(centre, 'digests.queue', await centre.run(async () => instantAt(day)))

    await centre.admin.post(`/users/${student.id}/erasure`)
    await prefer(parent)
    await waitsEnd(centre)
    const [digest] = await centre.admin.get('/message-deliveries?template=digest')
    assert.include(digest, { status: 'CANCELLED', reason: 'Not sent: nothing is left in it.' })
  })
})
