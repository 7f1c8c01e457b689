import { TOTP } from 'otpauth'
import { aCopyOf } from '../support/prepared.js'
import { Mailbox } from '../support/mailbox.js'
import { fill, press } from './support/console_pages.js'
import { expect, expectUsable, PHONE, signInByForm, test } from './support/fixtures.js'
import { ownCentre, PASSWORD } from './support/own_centre.js'

test('a parent resets their password by e-mail, then changes it and their address', async ({
  newVisitor,
}) => {
  const mailbox = await new Mailbox().start()
  const installation = await aCopyOf('empty', { SMTP_URL: mailbox.url })
  const linkIn = async (address, subject) => {
    const find = () =>
      mailbox.to(address).find((message) => message.subject.startsWith(subject))?.link
    await expect.poll(find).toBeTruthy()
    return find()
  }

  try {
    await installation.start()
    const { url } = installation
    const { email } = await (await ownCentre({ installation, url })).addWithLogin('PARENT', 'Imani')

    const page = await newVisitor(PHONE)
    await page.goto(`${url}/login`)
    await page.getByRole('link', { name: 'Forgotten your password?' }).click()
    await page.getByLabel('E-mail', { exact: true }).fill(email)
    await press(page, 'E-mail me a link')
    await expect(page.getByText('a link is on its way')).toBeVisible()

    await page.goto(await linkIn(email, 'Reset your password'))
    await page.getByLabel('Password', { exact: true }).fill('a second passphrase')
    await expectUsable(page)
    await press(page, 'Save and sign in')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Hello, Imani')

    await page.goto(`${url}/account/password`)
    await fill(page, {
      'Current password': 'a second passphrase',
      'New password': 'a third passphrase',
    })
    await press(page, 'Change password')
    await expect(page.getByText('Your password is changed')).toBeVisible()

    await page.goto(`${url}/account/email`)
    await fill(page, {
      'New e-mail': 'imani@new.example',
      'Current password': 'a third passphrase',
    })
    await press(page, 'Send a link to confirm it')
    await page.goto(await linkIn('imani@new.example', 'Confirm your new address'))
    await press(page, 'Use this address')
    await expect(page.getByText('Your address is changed')).toBeVisible()

    const elsewhere = await newVisitor()
    await signInByForm(elsewhere, url, {
      identifier: 'imani@new.example',
      password: 'a third passphrase',
    })
    await expect(elsewhere.getByRole('heading', { level: 1 })).toHaveText('Hello, Imani')
    for (const each of [page, elsewhere]) await each.close()
  } finally {
    await installation.discard()
    await mailbox.stop()
  }
})

test('staff who must have a second factor are led to set it up, then carry on', async ({
  demo,
  newVisitor,
}) => {
  const centre = await ownCentre(demo)
  const teacher = await centre.addWithLogin('TEACHER', 'Theo')
  await centre.admin.patch('/centre', { settings: { staffNeedSecondFactor: true } })

  const page = await newVisitor(PHONE)
  await signInByForm(page, demo.url, teacher)
  await page.waitForURL(/\/second-factor/)
  await page.getByLabel('Current password').fill(PASSWORD)
  await press(page, 'Set it up')
  const secret = (await page.locator('code').innerText()).replaceAll(' ', '')
  await page.getByLabel('Code from your app').fill(new TOTP({ secret }).generate())
  await press(page, 'Turn it on')
  await press(page, 'I have saved them')

  await expect(page.getByText('No sessions today')).toBeVisible()
})
