import { gzipSync } from 'node:zlib'
import { aFamily, fees } from './support/family.js'
import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { button, card, expectPage, tab } from './support/portal_pages.js'

async function visit(newVisitor, demo, login, path?) {
  const page = await newVisitor(PHONE)
  await signIn(page, demo.url, login, path)
  return page
}

test('the demo parent finds their way around the portal', async ({ demo, signedInAs }) => {
  const page = await signedInAs('PARENT', PHONE)
  await expectPage(page, 'Hello, Ngozi')
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Ada Okafor', 'Chidi Okafor'])
  await expect(page.getByText('This is a fictional demo')).toBeVisible()

  await page.getByRole('link', { name: 'More about Ada' }).click()
  await expectPage(page, 'Ada Okafor')
  const marks = card(page, 'Attendance').getByRole('listitem')
  await expect(marks).toHaveCount(5)
  await button(card(page, 'Attendance'), 'Show more').click()
  await expect(marks.nth(5)).toBeVisible()

  for (const [name, shown] of [
    ['Learning', ['Course progress', 'Homework', 'Marks']],
    ['XP', ['Badges']],
    ['Details', ['Care details', 'Privacy', 'Fees']],
  ]) {
    await tab(page, name).click()
    for (const title of shown) await expect(card(page, title)).toBeVisible()
    await expect(card(page, 'Attendance')).toHaveCount(0)
    await expectPage(page, 'Ada Okafor')
  }

  await tab(page, 'Invoices').click()
  await expectPage(page, 'Invoices')
  await page.getByRole('link', { name: 'INV-0001' }).click()
  await expectPage(page, 'Invoice INV-0001')
  await expect(page.getByText('Paid in full')).toBeVisible()

  for (const name of ['Notifications', 'Account']) {
    await tab(page, name).click()
    await expectPage(page, name)
    await expect(tab(page, name)).toHaveAttribute('aria-current', 'page')
  }

  for (const path of ['/nowhere', '/children/nobody', '/invoices/nothing']) {
    await page.goto(demo.url + path)
    await expectPage(page, 'Page not found')
  }
})

test('the demo student finds their way around the portal', async ({ demo, signedInAs }) => {
  const page = await signedInAs('STUDENT', PHONE)
  await expectPage(page, 'Hi, Ada!')

  await expect(page.locator('a[href^="/learn/lessons/"]').first()).toBeInViewport()
  for (const link of await page.getByRole('navigation').getByRole('link').all()) {
    const { width, height } = await link.boundingBox()
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(48)
  }

  for (const name of ['Timetable', 'To do', 'My XP', 'Me']) {
    await page.getByRole('link', { name, exact: true }).click()
    await expectPage(page, name)
    await expect(page.getByRole('listitem').first()).toBeVisible()
  }

  await page.goto(`${demo.url}/invoices`)
  await expectPage(page, 'Page not found')
})

test('a new notification is counted without a reload', async ({ demo, newVisitor }) => {
  const { guardian, bill } = await aFamily(demo)
  const page = await newVisitor()
  await page.clock.install()
  await signIn(page, demo.url, guardian)
  await expect(tab(page, 'Notifications')).toContainText('1 unread')

  await bill([fees(500)])
  await expect.poll(() => guardian.api.get('/notifications')).toHaveLength(2)
  await page.clock.fastForward(30_000)
  await expect(tab(page, 'Notifications')).toContainText('2 unread')
})

test('staff with no child at the centre are sent to the console', async ({ demo, signedInAs }) => {
  const page = await signedInAs('TEACHER')
  await page.goto(demo.url)
  await expect(page).toHaveURL(/\/admin/)
})

test('an admin who is a guardian sees only their own child, and no drafts', async ({
  demo,
  newVisitor,
}) => {
  const { guardian, add, bill, draft } = await aFamily(demo, { guardianRole: 'CENTER_ADMIN' })
  const other = await add('STUDENT', 'Otto')
  const own = await bill([fees(1000)])
  const others = await bill([fees(2000)], { studentId: other.id })
  const unissued = await draft([fees(4000)])

  const page = await visit(newVisitor, demo, guardian, '/')
  await expectPage(page, 'Hello, Gita')
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Noor'])
  await expect(page.getByRole('link', { name: 'Staff console' })).toHaveAttribute('href', '/admin')

  await tab(page, 'Invoices').click()
  await expectPage(page, 'Invoices')
  await expect(page.getByRole('listitem')).toHaveText([new RegExp(own.reference)])

  for (const path of [`children/${other.id}`, `invoices/${others.id}`, `invoices/${unissued.id}`]) {
    await page.goto(`${demo.url}/${path}`)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found')
  }
})

test('the invoices of a child who has left are still there', async ({ demo, newVisitor }) => {
  const { admin, guardian, child, bill } = await aFamily(demo)
  const cancelled = await bill([fees(900)])
  await admin.post(`/invoices/${cancelled.id}/void`, { reason: 'Billed twice' })
  await bill([fees(2500)])
  await bill([fees(1000)])
  await admin.patch(`/users/${child.id}`, { archived: true })

  const page = await visit(newVisitor, demo, guardian)
  await expect(card(page, 'Noor')).toContainText('Has left')
  await page.getByRole('link', { name: '£35.00 to pay' }).click()
  await card(page, 'Settled').getByRole('link').click()
  await expect(page.getByText('there is nothing to pay')).toContainText('Billed twice')
})

test('very long names stay text, and on the screen', async ({ demo, newVisitor }) => {
  const long = `<b>${'W'.repeat(90)}</b>`
  const { guardian, child, bill } = await aFamily(demo, { name: long, child: long, cohort: long })
  const invoice = await bill([fees(999_999_999, { description: long })])

  for (const [login, paths] of [
    [guardian, ['', `children/${child.id}`, 'invoices', `invoices/${invoice.id}`, 'notifications']],
    [child, ['', 'timetable', 'to-do', 'xp', 'account']],
  ]) {
    const page = await visit(newVisitor, demo, login)
    for (const path of paths) {
      await page.goto(`${demo.url}/${path}`)
      await expect(page.getByRole('main')).toContainText(long)
      await expectUsable(page)
    }
  }
})

test('a pale centre colour leaves the text legible', async ({ demo, signedInAs }) => {
  const page = await signedInAs('STUDENT')
  const banner = card(page, 'Do this next').getByRole('link')
  const usual = await banner.evaluate((link) => getComputedStyle(link).color)

  await page.route('**/api/v1/me', async (route) => {
    const json = await (await route.fetch()).json()
    json.data.centre.colour = '#ffee00'
    await route.fulfill({ json })
  })
  await page.goto(demo.url)
  await expect(banner).not.toHaveCSS('color', usual)
  await expectPage(page, 'Hi, Ada!')
})

test('a list that is refused says why, and loads on another try', async ({ signedInAs }) => {
  const page = await signedInAs('STUDENT', PHONE)
  const json = { success: false, code: 'TOO_MANY_REQUESTS', error: 'Wait a moment.', details: [] }
  await page.route('**/api/v1/xp-entries?*', (route) => route.fulfill({ status: 429, json }), {
    times: 1,
  })

  await tab(page, 'My XP').click()
  await expect(page.getByRole('alert')).toContainText('Wait a moment.')
  await expectPage(page, 'My XP')
  await button(page, 'Try again').click()
  await expect(card(page, 'How I got it').getByRole('listitem').first()).toContainText(/\+\d+ XP/)
})

test('going between home and a child’s page asks for little', async ({ signedInAs }) => {
  const page = await signedInAs('PARENT', PHONE)
  await page.clock.install()
  await expect(card(page, 'Chidi Okafor')).toContainText('Level')
  await page.getByRole('link', { name: 'More about Ada' }).click()
  await expect(card(page, 'Attendance').getByRole('listitem')).toHaveCount(5)
  await page.waitForLoadState('networkidle')

  const asked = []
  page.on('request', (request) => request.url().includes('/api/') && asked.push(request.url()))
  await page.clock.fastForward(6000)
  await tab(page, 'Home').click()
  await expect(card(page, 'Chidi Okafor')).toContainText('Level')
  expect(asked.length, asked.join('\n')).toBeLessThan(4)
})

test('the first screen loads under 130 kB of gzipped JavaScript', async ({ signedInAs }) => {
  const page = await signedInAs('PARENT', PHONE)
  await page.waitForLoadState('networkidle')
  const scripts = []
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.url()))
  await page.reload({ waitUntil: 'networkidle' })

  let bytes = 0
  for (const url of scripts) bytes += gzipSync(await (await page.request.get(url)).body()).length
  expect(bytes).toBeGreaterThan(0)
  expect(bytes).toBeLessThan(130_000)
})
