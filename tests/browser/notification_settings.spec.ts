import { randomBytes } from 'node:crypto'
import sharp from 'sharp'
import { aCopyOf } from '../support/prepared.js'
import { Mailbox } from '../support/mailbox.js'
import { PushService } from '../support/push_service.js'
import { Twilio } from '../support/twilio.js'
import { expect, PHONE, signIn, test as base } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'
import { button, card, expectPage } from './support/portal_pages.js'

const test = base.extend({
  /** An installation with every channel set up, each against a stand-in on loopback. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern
  connected: async ({}, use) => {
    const [mailbox, twilio, service] = [new Mailbox(), new Twilio(), new PushService()]
    for (const each of [mailbox, twilio, service]) await each.start()
    const installation = await aCopyOf('empty', {
      SMTP_URL: mailbox.url,
      TWILIO_ACCOUNT_SID: twilio.sid,
      TWILIO_AUTH_TOKEN: twilio.token,
      TWILIO_FROM: twilio.number,
      TWILIO_API_URL: twilio.url,
      PUSH_PRIVATE_KEY: randomBytes(32).toString('base64url'),
      PUSH_ORIGINS: service.url,
      ALLOWED_PRIVATE_ADDRESSES: '127.0.0.1',
    })
    await installation.start()
    await use({ installation, url: installation.url, mailbox, twilio, service })
    await installation.discard()
    for (const each of [mailbox, twilio, service]) await each.stop()
  },
})

/** A real browser would subscribe at its maker's service, so this one is pointed at the stand-in. */
async function subscribingAt(service, page) {
  const device = { browser: undefined }
  await page.exposeFunction('standIn', (key) => {
    if (key) device.browser = service.subscribe(key)
    if (key === null) device.browser.hasUnsubscribed = true
    return device.browser?.hasUnsubscribed ? undefined : device.browser?.subscription
  })
  await page.addInitScript(() => {
    const wrap = (json) =>
      json ? { ...json, toJSON: () => json, unsubscribe: () => window.standIn(null) } : null
    PushManager.prototype.subscribe = (options) =>
      window.standIn(options.applicationServerKey).then(wrap)
    PushManager.prototype.getSubscription = () => window.standIn(false).then(wrap)
    Object.defineProperty(Notification, 'permission', { value: 'default' })
    Notification.requestPermission = async () => 'granted'
  })
  return device
}

test('a guardian turns on push and texts, hears on each channel, and unsubscribes', async ({
  connected,
  newVisitor,
}) => {
  const { url, mailbox, twilio, service } = connected
  const { admin, add, addWithLogin } = await ownCentre(connected)
  const gita = await addWithLogin('PARENT', 'Gita', { phone: '07700 900123' })
  await admin.post(`/users/${(await add('STUDENT', 'Noor')).id}/guardians`, { guardianId: gita.id })

  const page = await newVisitor(PHONE)
  const device = await subscribingAt(service, page)
  await signIn(page, url, gita, '/notifications/settings')
  await button(page, 'Notify me on this device').click()
  await expect(card(page, 'On your devices')).toContainText('This device')
  await page.getByRole('group', { name: 'Messages and announcements' }).getByLabel('Text').check()
  await page.getByLabel('Quiet hours').uncheck()
  await button(page, 'Save').click()
  await expect(page.getByRole('status')).toHaveText('Saved.')
  await expectPage(page, 'Notification settings')

  const { id } = await admin.post('/announcements', { title: 'Snow day', body: 'We are shut.' })
  await expect.poll(() => twilio.texts).toMatchObject([{ to: '+447700900123' }])
  await expect.poll(() => device.browser.received).toHaveLength(1)

  const [worker] = page.context().serviceWorkers()
  await worker.evaluate(() => {
    self.registration.showNotification = async (...shown) => void (self.shown = shown)
  })
  const devtools = await page.context().newCDPSession(page)
  const registered = new Promise((resolve) =>
    devtools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations: [first] }) => {
      if (first) resolve(first.registrationId)
    })
  )
  await devtools.send('ServiceWorker.enable')
  await devtools.send('ServiceWorker.deliverPushMessage', {
    origin: url,
    registrationId: await registered,
    data: JSON.stringify(device.browser.received[0]),
  })
  await expect
    .poll(() => worker.evaluate(() => self.shown))
    .toMatchObject(['Snow day', { data: `/announcements/${id}` }])

  await page.goto(`${url}/account`)
  await button(page, 'Sign out').click()
  await page.waitForURL('**/login')
  expect(device.browser.hasUnsubscribed).toBe(true)

  const mail = () => mailbox.to(gita.email).find(({ subject }) => subject === 'Snow day')
  await expect.poll(mail).toBeDefined()
  await page.goto(mail().headers.get('list').unsubscribe.url)
  await expectPage(page, 'Stop “Messages and announcements” e-mails?')
  await button(page, 'Stop these e-mails').click()
  await expectPage(page, 'These e-mails have stopped')
  const { categories } = await gita.api.get('/me/notification-preferences')
  expect(categories.find(({ name }) => name === 'MESSAGES')).toMatchObject({
    email: 'OFF',
    sms: true,
  })
})

test('a member of staff chooses a digest and quiet hours', async ({ demo, newVisitor }) => {
  const theo = await (await ownCentre(demo)).addWithLogin('TEACHER', 'Theo')
  const page = await newVisitor()
  await signIn(page, demo.url, theo)
  await page.getByRole('link', { name: 'Notifications' }).click()
  await page.getByRole('main').getByRole('link', { name: 'Settings' }).click()
  await expect(page.getByRole('main')).toContainText('Texts are not set up at this centre.')

  await page
    .getByRole('group', { name: 'Homework and progress' })
    .getByText('straight away')
    .click()
  await page.getByTitle('In a daily digest').click()
  await page.getByLabel('From', { exact: true }).fill('19:30')
  await button(page, 'Save').click()
  await expect(page.getByText('Saved')).toBeVisible()
  await expectPage(page, 'Notification settings')

  const { categories, quietHours } = await theo.api.get('/me/notification-preferences')
  expect(categories.filter(({ email }) => email === 'DIGEST')).toMatchObject([{ name: 'LEARNING' }])
  expect(quietHours).toEqual({ from: '19:30', to: '07:00', email: false })
})

test('the portal has what a phone needs to install it', async ({ demo, newVisitor }) => {
  const page = await newVisitor(PHONE)
  await page.goto(`${demo.url}/login`)
  const { errors, data } = await (
    await page.context().newCDPSession(page)
  ).send('Page.getAppManifest')
  const { display, icons } = JSON.parse(data)
  expect([errors, display]).toEqual([[], 'standalone'])

  for (const { src, sizes } of icons) {
    const { width, height } = await sharp(
      await (await page.request.get(demo.url + src)).body()
    ).metadata()
    expect(`${width}x${height}`).toBe(sizes)
  }
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).scope)).toBe(
    `${demo.url}/`
  )
  const script = await page.request.get(`${demo.url}/service-worker.js`)
  expect(script.headers()['cache-control']).toBe('no-cache')
})
