import { choose, confirm, dialog, fill, openFromMenu, press } from './support/console_pages.js'
import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

test('finance makes a plan and bills the centre, and the parent sees both', async ({
  demo,
  newVisitor,
}) => {
  const { admin, add, addWithLogin } = await ownCentre(demo)
  const [finance, parent] = [
    await addWithLogin('FINANCE_ADMIN', 'Fran'),
    await addWithLogin('PARENT', 'Pat'),
  ]
  const cohort = await admin.post('/cohorts', {
    name: 'Algebra',
    teacherId: (await add('TEACHER', 'Tess')).id,
  })
  const students = [
    await add('STUDENT', 'Ana'),
    await add('STUDENT', 'Bo'),
    await add('STUDENT', 'Cy'),
  ]
  for (const { id } of students)
    await admin.post('/memberships', { cohortId: cohort.id, studentId: id })
  for (const { id } of students.slice(0, 2))
    await admin.post(`/users/${id}/guardians`, { guardianId: parent.id })

  const page = await newVisitor()
  await signIn(page, demo.url, finance)
  await openFromMenu(page, 'Billing')
  await page.getByRole('tab', { name: 'Fee plans' }).click()
  await press(page, 'New fee plan')
  await fill(dialog(page), { 'Name': 'Tuition', 'Sibling discount %': '10' })
  await dialog(page).getByRole('textbox', { name: 'Price' }).fill('200')
  await expectUsable(page)
  await confirm(page, 'Save')
  await press(page, 'Add a cohort')
  await choose(page, dialog(page), 'Cohort', 'Algebra')
  await confirm(page, 'Save')
  await expect(page.getByText('Everyone in Algebra')).toBeVisible()

  await page.goto(`${demo.url}/admin`)
  await press(page, 'Bill the centre')
  await confirm(page, 'Preview')
  await expect(page.getByText('2 invoices for £580.00 to issue')).toBeVisible()
  await expect(page.getByText('Sibling discount: 10% off.')).toBeVisible()
  await press(page, 'Leave out: Cy')
  await expect(page.getByText('1 invoice for £380.00 to issue')).toBeVisible()
  await expectUsable(page)
  await press(page, 'Issue 1 invoice')
  await confirm(page, 'Issue')
  await page.reload()
  await expect(page.getByText('1 invoice for £380.00 issued')).toBeVisible()

  const portal = await newVisitor(PHONE)
  await signIn(portal, demo.url, parent, `/children/${students[1].id}?tab=details`)
  await expect(portal.getByRole('region', { name: 'Fees' })).toContainText('£200.00 a month')
  await portal.goto(`${demo.url}/invoices`)
  await portal.getByRole('link', { name: /INV-0001/ }).click()
  await expect(portal.getByRole('row', { name: /Bo: Tuition/ })).toContainText('£180.00')
  await expectUsable(portal)
})
