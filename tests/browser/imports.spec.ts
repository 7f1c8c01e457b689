import { readFileSync } from 'node:fs'
import { rosterFixture } from '../support/imports.js'
import { expect, expectUsable, PHONE, test, WIDE } from './support/fixtures.js'

const csv = (...lines) => ({
  name: 'list.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(lines.join('\n')),
})

test('an admin imports a OneRoster folder, enrolling from today', async ({ signedInAs }) => {
  const page = await signedInAs('CENTER_ADMIN', WIDE, '/admin/imports')
  await expect(page.getByRole('link', { name: 'open-day-sign-ups.csv' })).toBeVisible()
  await expectUsable(page)
  await page.getByLabel('Folder to import').setInputFiles(rosterFixture('oneroster'))

  const totals = '4 students, 1 guardian, 2 teachers, 2 cohorts, 5 memberships, 1 guardian link'
  await expect(page.getByText(totals)).toBeVisible()
  await expect(page.getByLabel('Enrol these students from today')).toBeChecked()
  await expectUsable(page)

  await Promise.all([
    page.waitForResponse('**/commit'),
    page.getByRole('button', { name: 'Import now' }).click(),
  ])
  await page.reload()
  await expect(page.getByText('Import finished')).toBeVisible()
  await expect(page.getByText(totals)).toBeVisible()
  await expectUsable(page)

  await page.getByRole('link', { name: 'See cohorts' }).click()
  await page.getByRole('link', { name: 'Astronomy' }).click()
  await expect(page.getByText('Marta Quince · 3 students')).toBeVisible()
})

test('on a phone, an admin answers a question, matches a column and skips a row', async ({
  signedInAs,
}) => {
  const page = await signedInAs('CENTER_ADMIN', PHONE, '/admin/imports')
  await page.getByLabel('Files to import').setInputFiles(csv('%PDF-1.7'))
  await expect(page.getByText('list.csv is in a format that cannot be read.')).toBeVisible()

  await page
    .getByLabel('Files to import')
    .setInputFiles(
      csv('Name,Born,Write to', 'Yara Plover,01/02/2015,mum@plover.example', 'Xan Teal,,nonsense')
    )
  await page.getByLabel('Month first: 01/02/2015 is 2 January 2015').check()
  await expectUsable(page)
  await page.getByRole('button', { name: 'Continue' }).click()
  await page.getByRole('button', { name: 'Change my answer' }).click()
  await page.getByLabel('Day first: 01/02/2015 is 1 February 2015').check()
  await page.getByRole('button', { name: 'Continue' }).click()
  await expect(page.getByText('born 1 February 2015')).toBeVisible()

  await page.getByLabel('Write to').fill('Guardian email')
  await page.getByLabel('Write to').press('Enter')
  await expect(page.getByText('list.csv · row 3 · Write to · “nonsense”')).toBeVisible()
  await expect(page.getByRole('button', { name: 'Import now' })).toBeDisabled()
  await expectUsable(page)

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download the problems' }).click(),
  ])
  expect(readFileSync(await download.path(), 'utf8')).toContain('list.csv,3,Write to,nonsense')

  await page.getByLabel('Skip 1 row and import the rest').check()
  await page.getByRole('button', { name: 'Import now' }).click()
  await page.getByRole('link', { name: 'See people' }).click()
  await expect(page.getByRole('link', { name: 'Yara Plover' })).toBeVisible()
  await expect(page.getByText('Xan Teal')).toHaveCount(0)
})

test('finance imports an opening balance, and an admin takes the data out', async ({
  demo,
  signedInAs,
}) => {
  const admin = await signedInAs('CENTER_ADMIN', WIDE, '/admin/imports')
  await admin
    .getByLabel('Files to import')
    .setInputFiles(csv('Name,Username', 'Wren Avocet,wren.a'))
  await admin.getByRole('button', { name: 'Import now' }).click()
  await expect(admin.getByText('Import finished')).toBeVisible()

  const finance = await signedInAs('FINANCE_ADMIN', WIDE, '/admin/invoices')
  await finance.getByRole('link', { name: 'Opening balances' }).click()
  await finance
    .getByLabel('List of balances to import')
    .setInputFiles(csv('Name,Balance', 'Wren Avocet,73.10'))
  await expect(finance.getByText('owes £73.10')).toBeVisible()
  await expectUsable(finance)
  await finance.getByRole('button', { name: 'Import now' }).click()
  await finance.getByRole('link', { name: 'See invoices' }).click()
  await expect(finance.getByRole('row', { name: /Wren Avocet.*£73\.10/ })).toBeVisible()

  await admin.goto(`${demo.url}/admin/exports`)
  for (const [name, entry] of [
    ['Download the roster', 'users.csv'],
    ['Download everything', 'tables/users.csv'],
  ]) {
    const [download] = await Promise.all([
      admin.waitForEvent('download'),
      admin.getByText(name).click(),
    ])
    expect(download.suggestedFilename()).toMatch(/^[a-z-]+\d{4}-\d\d-\d\d\.zip$/)
    expect(readFileSync(await download.path(), 'latin1')).toContain(entry)
  }
  await expectUsable(admin)
})
