import { ApiClient } from '../support/api_client.js'
import { expect, signInByForm, test } from './support/fixtures.js'
import { ownCentre, PASSWORD } from './support/own_centre.js'
import { button, expectPage, tab } from './support/portal_pages.js'

const password = (page) => page.getByLabel('Password', { exact: true })
const loginOf = (demo, wanted) => demo.logins.find(({ role }) => role === wanted)

async function submitLogin(page, login) {
  await page.getByLabel('E-mail or username').fill(login.identifier)
  await password(page).fill(login.password)
  await button(page, 'Sign in').click()
}

async function fillSuperAdmin(page) {
  await page.getByLabel('First name').fill('Robin')
  await page.getByLabel('E-mail').fill('robin@owner.example')
  await password(page).fill(PASSWORD)
}

async function me(page) {
  return (await (await page.request.get(new URL('/api/v1/me', page.url()).href)).json()).data
}

test('one page sends every role to its own app', async ({ demo, newVisitor }) => {
  const page = await newVisitor()

  for (const login of demo.logins) {
    await signInByForm(page, demo.url, login)
    const isFamily = login.role === 'PARENT' || login.role === 'STUDENT'
    expect(new URL(page.url()).pathname, login.identifier).toMatch(isFamily ? /^\/$/ : /^\/admin/)
    expect((await me(page)).role).toBe(login.role)
  }
})

test('a failed sign-in says why, and keeps what was typed', async ({ demo, newVisitor }) => {
  const page = await newVisitor()
  await page.goto(demo.url)
  await expectPage(page, 'Sign in')
  await expect(page.getByText('not set up yet')).toBeHidden()

  await button(page, 'Sign in').click()
  await expect(page.getByLabel('E-mail or username')).toHaveAccessibleDescription(
    'Enter your e-mail or username.'
  )
  await expect(page.getByLabel('E-mail or username')).toBeFocused()

  await submitLogin(page, { identifier: 'nobody@demo.example', password: 'a wrong guess' })
  await expect(page.getByRole('alert')).toContainText('do not match')
  await expect(password(page)).toHaveAttribute('type', 'password')
  await button(page, 'Show password').click()
  await expect(password(page)).toHaveAttribute('type', 'text')
  await expect(password(page)).toHaveValue('a wrong guess')
  await expectPage(page, 'Sign in')
})

test('signing in returns to the page that was asked for, and signing out leaves it', async ({
  demo,
  newVisitor,
}) => {
  const page = await newVisitor()
  await page.goto(`${demo.url}/invoices`)
  await submitLogin(page, loginOf(demo, 'PARENT'))
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Invoices')

  await page.evaluate(() => sessionStorage.setItem('draft', 'An unsent answer'))
  await tab(page, 'Account').click()
  await button(page, 'Sign out').click()
  await page.waitForURL(`${demo.url}/login`)
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0)
  await page.goto(`${demo.url}/invoices`)
  await expect(page).toHaveURL(`${demo.url}/login?next=%2Finvoices`)
})

test('`next` leads nowhere but the user’s own app', async ({ demo, newVisitor }) => {
  const page = await newVisitor()
  // Another origin, but still this test's own server.
  const other = `localhost:${new URL(demo.url).port}/invoices`

  for (const next of [
    `http://${other}`,
    `//${other}`,
    `/\\${other}`,
    `/\t/${other}`,
    '//',
    '/admin/users',
    '/invoices/../admin',
    '/login',
    '/api/v1/me',
  ]) {
    await page.goto(`${demo.url}/login?next=${encodeURIComponent(next)}`)
    await submitLogin(page, loginOf(demo, 'PARENT'))
    await expect(page, next).toHaveURL(`${demo.url}/`)
  }
})

test('details that open accounts in two centres offer a choice', async ({ demo, newVisitor }) => {
  let login
  for (const name of ['North Tutors', 'South Tutors']) {
    const centre = await ownCentre(demo, { name })
    login = await centre.addWithLogin('PARENT', 'Sam', { email: 'sam@two-centres.example' })
  }

  const page = await newVisitor()
  await page.goto(`${demo.url}/login`)
  await submitLogin(page, login)
  await expectPage(page, 'Choose an account')
  await page.getByRole('radio', { name: 'South Tutors' }).check()
  await button(page, 'Continue').click()

  await expect(page.getByRole('banner')).toContainText('South Tutors')
})

test('an invitation sets a password, signs in, and works once', async ({ demo, newVisitor }) => {
  const centre = await ownCentre(demo)
  const guardian = await centre.add('PARENT', 'Imani')
  const link = await centre.invitationFor(guardian)

  const page = await newVisitor()
  await page.goto(link)
  await expectPage(page, 'Welcome, Imani')
  await expect(page.getByLabel('You will sign in with')).toHaveValue(guardian.email)

  await password(page).fill('short')
  await button(page, 'Save and sign in').click()
  await expect(password(page)).toHaveAccessibleDescription(
    'Password must have at least 8 characters.'
  )

  await password(page).fill(PASSWORD)
  await button(page, 'Save and sign in').click()
  await expectPage(page, 'Hello, Imani')
  await expect(page.getByText('No children are linked')).toBeVisible()
  await expect(page.getByText('fictional demo')).toBeHidden()

  await page.goto(link)
  await expectPage(page, 'This link does not work')
  await expect(page.getByText('already been used')).toBeVisible()
})

test('set-up with the demo shows logins that work, and spends the link', async ({
  fresh,
  newVisitor,
}) => {
  const { url } = fresh.installation
  const page = await newVisitor()
  await page.goto(url)
  await expect(page.getByText('one-time set-up link')).toBeVisible()

  await page.goto(`${url}/setup`)
  await expect(page.getByText('Part of it is missing')).toBeVisible()
  await page.goto(`${url}/setup#token=wrong`)
  await expect(page.getByText('This is not the set-up link')).toBeVisible()

  await page.goto(fresh.setupLink)
  await expectPage(page, 'Set up AetherLearn')
  await fillSuperAdmin(page)
  await page.getByRole('radio', { name: 'A demo centre' }).check()
  await button(page, 'Finish set-up').click()
  await page.getByRole('list', { name: 'Demo logins' }).waitFor({ timeout: 120_000 })
  await expectPage(page, 'Your demo centre is ready')
  await expect(page.getByText('npm run ace -- demo:seed')).toBeVisible()
  expect(await me(page)).toMatchObject({
    role: 'SUPER_ADMIN',
    centre: { isDemo: true, timezone: 'Pacific/Pago_Pago' },
  })

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  const copied = async (name) => {
    await button(page, name).click()
    return page.evaluate(() => navigator.clipboard.readText())
  }
  const login = {
    identifier: await copied('Copy ada.okafor'),
    password: await copied('Copy the demo password'),
  }

  const student = await newVisitor()
  await signInByForm(student, url, login)
  await expect(student.getByRole('heading', { level: 1 })).toHaveText('Hi, Ada!')

  await student.goto(fresh.setupLink)
  await expect(student.getByText('already set up')).toBeVisible()
})

test('set-up with a first centre names what is missing, then keeps each choice', async ({
  fresh,
  newVisitor,
}) => {
  const page = await newVisitor()
  await page.goto(fresh.setupLink)
  await fillSuperAdmin(page)
  await expect(page.getByLabel('Admins also handle payments')).not.toBeChecked()
  await button(page, 'Finish set-up').click()

  await expect(page.getByLabel('Centre name')).toBeFocused()
  await expect(page.getByLabel('Centre name')).toHaveAccessibleDescription('Name is required.')
  await expect(page.getByLabel('Currency')).toHaveAccessibleDescription('Currency is required.')
  await expectPage(page, 'Set up AetherLearn')

  await page.getByLabel('Centre name').fill('Lernstube')
  await page.getByLabel('Currency').selectOption({ label: 'Euro (EUR)' })
  await page.getByLabel('How dates and amounts').selectOption({ label: 'German (Germany)' })
  await expect(page.getByText('1.234,50 €')).toBeVisible()
  await page.getByLabel('Admins also handle payments').check()
  await button(page, 'Finish set-up').click()
  await page.waitForURL(/\/admin/)

  expect((await me(page)).centre).toMatchObject({
    name: 'Lernstube',
    timezone: 'Pacific/Pago_Pago',
    currency: 'EUR',
    locale: 'de-DE',
    isDemo: false,
  })

  const owner = new ApiClient(undefined, fresh.installation.url)
  await owner.post('/login', { identifier: 'robin@owner.example', password: PASSWORD })
  const { email } = await owner.post('/users', {
    role: 'CENTER_ADMIN',
    firstName: 'Kai',
    email: 'kai@owner.example',
  })
  const { token } = await fresh.installation.json(
    'token:create',
    '--centre',
    'lernstube',
    '--user',
    email
  )
  const admin = await new ApiClient(token, fresh.installation.url).get('/me')
  expect(admin.permissions).toContain('payments.record')
})
