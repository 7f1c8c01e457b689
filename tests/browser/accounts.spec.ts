import { TOTP } from 'otpauth'
import { expect, expectUsable, PHONE, signInByForm, test } from './support/fixtures.js'

const PASSWORD = 'a long test passphrase'

/** A centre of its own, so that no other test's password changes. */
async function aCentre({ installation }, slug) {
  const identifier = `${slug}@test.example`
  const flags = `--name ${slug} --slug ${slug} --timezone UTC --currency GBP --admin-email ${identifier}`
  await installation.json('centre:create', ...flags.split(' '), '--admin-password', PASSWORD)
  return { identifier, password: PASSWORD }
}

test('an admin turns on a second factor, and the operator recovers them', async ({
  demo,
  newVisitor,
}) => {
  const login = await aCentre(demo, 'factor')
  const page = await newVisitor()
  await signInByForm(page, demo.url, login)
  await page.getByRole('button', { name: /^Account:/ }).click()
  await page.getByRole('menuitem', { name: 'My account' }).click()
  await expect(page.getByText('This device')).toBeVisible()
  await expectUsable(page)

  await page.getByRole('link', { name: 'Set up' }).click()
  await page.getByLabel('Current password').fill(PASSWORD)
  await page.getByRole('button', { name: 'Set it up' }).click()
  const secret = (await page.locator('code').innerText()).replaceAll(' ', '')
  await expectUsable(page)
  await page.getByLabel('Code from your app').fill(new TOTP({ secret }).generate())
  await page.getByRole('button', { name: 'Turn it on' }).click()
  const recoveryCode = await page.locator('li code').first().innerText()
  await page.getByRole('button', { name: 'I have saved them' }).click()
  await expect(page.getByText('On. Recovery codes left: 10')).toBeVisible()

  const phone = await newVisitor(PHONE)
  await phone.goto(`${demo.url}/login`)
  await phone.getByLabel('E-mail or username').fill(login.identifier)
  await phone.getByLabel('Password', { exact: true }).fill(PASSWORD)
  await phone.getByRole('button', { name: 'Sign in' }).click()
  await phone.getByLabel('I do not have my phone').check()
  await phone.getByLabel('Recovery code').fill(recoveryCode)
  await expectUsable(phone)
  await phone.getByRole('button', { name: 'Sign in' }).click()
  await phone.waitForURL('**/admin')

  const flags = ['--centre', 'factor', '--user', login.identifier, '--clear-second-factor']
  await phone.goto((await demo.installation.json('user:reset-password', ...flags)).url)
  await phone.getByLabel('Password', { exact: true }).fill('quite another passphrase')
  await phone.getByRole('button', { name: 'Save and sign in' }).click()
  await phone.waitForURL('**/admin')
  await page.reload()
  await page.waitForURL('**/login?*')
})

test('a student signs in from a printed card', async ({ demo, newVisitor }) => {
  const login = await aCentre(demo, 'cards')
  const flags = '--centre cards --role student --first-name Quillon --date-of-birth 2005-01-01'
  const { id } = await demo.installation.json('user:create', ...flags.split(' '))
  const page = await newVisitor()
  await signInByForm(page, demo.url, login)

  await page.goto(`${demo.url}/admin/people/${id}`)
  await page.getByRole('link', { name: 'Sign-in card' }).click()
  await page.getByRole('button', { name: 'Make a new password' }).click()
  const lines = page.getByRole('region', { name: 'Sign-in card' }).locator('dd')
  await expect(lines).toHaveCount(3)
  await expectUsable(page)
  const [address, identifier, password] = await lines.allInnerTexts()

  const child = await newVisitor(PHONE)
  await signInByForm(child, address, { identifier, password })
  await child.goto(`${address}/account`)
  await expect(child.getByText('This device')).toBeVisible()
  await expectUsable(child)

  await demo.installation.json('user:sign-out', '--centre', 'cards', '--user', identifier)
  await child.reload()
  await child.getByRole('link', { name: 'Forgotten your password?' }).click()
  await expect(child.getByText('Ask your centre. They can give you a link')).toBeVisible()
})
