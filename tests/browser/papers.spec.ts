import { readFile } from 'node:fs/promises'
import { readPdf } from '../support/pdf.js'
import {
  choose,
  confirm,
  dialog,
  expectUsableAtBothWidths,
  fill,
  openFromMenu,
  press,
} from './support/console_pages.js'
import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

async function downloaded(page, button) {
  const arriving = page.waitForEvent('download')
  await page.getByRole('button', { name: button }).click()
  return readFile(await (await arriving).path())
}

const pdfText = async (page, button) => (await readPdf(await downloaded(page, button))).text

test('a parent downloads their papers, and finance exports the invoice for Xero', async ({
  demo,
  newVisitor,
}) => {
  const { admin, add, addWithLogin } = await ownCentre(demo)
  const [finance, parent] = [
    await addWithLogin('FINANCE_ADMIN', 'Fran'),
    await addWithLogin('PARENT', 'Pat'),
  ]
  const student = await add('STUDENT', '王小明')
  await admin.post(`/users/${student.id}/guardians`, { guardianId: parent.id })
  const lines = [{ description: 'Tuition', quantity: 1, unitAmount: 13_866, taxPercent: 19 }]
  const { id } = await admin.post('/invoices', {
    studentId: student.id,
    dueOn: '2099-01-01',
    lines,
  })
  await admin.post(`/invoices/${id}/issue`)
  await finance.api.post('/payments', { invoiceId: id, amount: 6501, method: 'CASH' })

  const portal = await newVisitor(PHONE)
  await signIn(portal, demo.url, parent)
  await portal.goto(`${demo.url}/invoices/${id}`)
  expect(await pdfText(portal, 'Download PDF')).toMatch(/王小明[\s\S]*£165\.01/)
  await portal.goto(`${demo.url}/payments`)
  expect(await pdfText(portal, 'Receipt')).toContain('Receipt for £65.01')
  expect(await pdfText(portal, 'Statement')).toContain('Balance owed £100.00')
  await expectUsable(portal)

  const page = await newVisitor()
  await signIn(page, demo.url, finance)
  const openReport = async (name) => {
    await openFromMenu(page, 'Reports')
    await page.getByRole('link', { name, exact: true }).click()
  }
  await openReport('Aged debt')
  await expect(page.getByRole('row', { name: /王小明/ })).toContainText('£100.00')
  await openReport('Income')
  await expect(page.getByRole('link', { name: 'Income before tax £138.66' })).toBeVisible()
  await expectUsableAtBothWidths(page)
  await openReport('Xero')
  await press(page, 'Name the tax rates first')
  await fill(dialog(page), { 'Name of the 19% tax rate': 'USt 19%' })
  await confirm(page, 'Save')
  expect(String(await downloaded(page, 'Download'))).toContain('138.66,,200,USt 19%,26.35')
})

test('finance prepares, approves and locks a timesheet, and the teacher sees it', async ({
  demo,
  newVisitor,
}) => {
  const { admin, add, addWithLogin } = await ownCentre(demo)
  const [finance, teacher] = [
    await addWithLogin('FINANCE_ADMIN', 'Fran'),
    await addWithLogin('TEACHER', 'Tess'),
  ]
  const [cohortId, studentId] = [
    (await admin.post('/cohorts', { name: 'Algebra', teacherId: teacher.id })).id,
    (await add('STUDENT', 'Ana')).id,
  ]
  await admin.post('/memberships', { cohortId, studentId, startsOn: '2025-03-01' })
  const times = { startsAt: '2025-03-04T08:00:00Z', endsAt: '2025-03-04T09:30:00Z' }
  const session = await admin.post('/sessions', { cohortId, ...times })
  await admin.put(`/sessions/${session.id}/attendance`, {
    records: [{ studentId, status: 'PRESENT' }],
  })

  const page = await newVisitor()
  await signIn(page, demo.url, finance)
  await openFromMenu(page, 'Tutor pay')
  await press(page, 'Prepare timesheets')
  await fill(dialog(page), { 'First day': '2025-03-01', 'Last day': '2025-03-31' })
  await confirm(page, 'Prepare')
  await page.getByRole('link', { name: 'Tess' }).click()
  await press(page, 'Add a rate')
  await dialog(page).getByRole('textbox', { name: 'Rate' }).fill('30')
  await choose(page, dialog(page), 'Only for one cohort', 'Algebra')
  await confirm(page, 'Save')
  await expect(page.getByRole('heading', { name: '£45.00 for Tess' })).toBeVisible()
  for (const step of ['Approve', 'Lock']) {
    await press(page, step)
    await confirm(page, step)
  }

  const phone = await newVisitor(PHONE)
  await signIn(phone, demo.url, teacher)
  await openFromMenu(phone, 'My pay')
  await phone.getByRole('link', { name: /Mar 2025/ }).click()
  await expect(phone.getByText('£30.00 an hour')).toBeVisible()
  await expect(phone.getByText('Locked')).toBeVisible()
  await expectUsable(phone)
})
