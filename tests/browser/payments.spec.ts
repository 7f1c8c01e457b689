import {
  choose,
  confirm,
  dialog,
  expectUsableAtBothWidths,
  fill,
  openFromMenu,
  press,
} from './support/console_pages.js'
import { expect, expectUsable, PHONE, signIn, test, WIDE } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'
import { card, expectPage } from './support/portal_pages.js'

test('a payment for two siblings is split, credited, refunded and seen by the parent', async ({
  demo,
  newVisitor,
}) => {
  const { admin, add, addWithLogin } = await ownCentre(demo)
  const finance = await addWithLogin('FINANCE_ADMIN', 'Fran')
  const guardian = await addWithLogin('PARENT', 'Pat')
  const invoices = []
  for (const name of ['Ada', 'Ben']) {
    const { id: studentId } = await add('STUDENT', name)
    await admin.post(`/users/${studentId}/guardians`, { guardianId: guardian.id })
    const lines = ['Maths', 'Books'].map((description) => ({
      description,
      quantity: 1,
      unitAmount: 5000,
    }))
    const { id } = await admin.post('/invoices', { studentId, dueOn: '2099-01-01', lines })
    invoices.push(await admin.post(`/invoices/${id}/issue`))
  }
  const approve = async () => {
    const [{ id }] = await admin.get('/approvals?status=PENDING')
    await admin.post(`/approvals/${id}/decision`, { decision: 'APPROVED' })
  }
  const page = await newVisitor(WIDE)
  await signIn(page, demo.url, finance)

  await test.step('finance records it, and splits it by hand', async () => {
    await openFromMenu(page, 'Payments')
    await press(page, 'Record payment')
    await choose(page, dialog(page), 'Student', 'Ada')
    await fill(dialog(page), { Amount: '180' })
    await expect(dialog(page)).toContainText(/INV-0001.*£100\.00INV-0002.*£80\.00/)
    await dialog(page).getByLabel('Split it by hand').check()
    await fill(dialog(page), { 'For INV-0002': '30' })
    await expect(dialog(page)).toContainText('Kept as credit£50.00')
    await dialog(page).getByLabel('Cash').check()
    await expectUsable(page)
    await confirm(page, 'Record')
  })

  await test.step('a credit note on the paid invoice adds to the credit', async () => {
    await page.getByRole('link', { name: 'INV-0001' }).click()
    await press(page, 'Credit note')
    await dialog(page).getByLabel('Particular lines').check()
    await fill(dialog(page), { 'For Books': '20', 'Reason': 'Returned a book' })
    await expect(dialog(page)).toContainText('£20.00 that was paid becomes credit')
    await confirm(page, 'Issue credit note')
    await expect(card(page, 'Credit notes')).toContainText('CN-0001')
  })

  await test.step('a large refund waits, and shows when it is approved', async () => {
    await card(page, 'Payments').getByRole('link', { name: 'Cash' }).click()
    await press(page, 'Refund')
    await expect(dialog(page).getByLabel('Amount')).toHaveValue('70.00')
    await fill(dialog(page), { Amount: '60', Reason: 'Paid too much' })
    await confirm(page, 'Ask for approval')
    await expect(card(page, 'Refunds')).toContainText('Waiting for approval')
    await approve()
    await expect(card(page, 'Where it went')).toContainText('£10.00Refunded£60.00')
    await expectUsableAtBothWidths(page)
  })

  await test.step('the parent sees it all, and asks for a waiver', async () => {
    const parent = await newVisitor(PHONE)
    await signIn(parent, demo.url, guardian, '/invoices')
    await parent.getByRole('link', { name: 'Your payments' }).click()
    await expect(parent.getByText('£10.00 of credit towards Ada')).toBeVisible()
    await expect(card(parent, 'Refunds')).toContainText('Paid too much')
    await expect(card(parent, 'Credit notes')).toContainText('Returned a book')
    await expectPage(parent, 'Payments')

    await parent.goto(`${demo.url}/invoices/${invoices[1].id}`)
    await press(parent, 'Ask for a reduction')
    await fill(parent, { 'How much': '25', 'Why?': 'A hard month' })
    await press(parent, 'Send request')
    await expect(parent.getByText('Waiting for approval')).toBeVisible()
    await approve()
    await expect(card(parent, 'Charges')).toContainText(
      'Credited£25.00Paid so far£30.00Left to pay£45.00'
    )
  })
})
