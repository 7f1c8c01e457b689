import { confirm, dialog, fill, press } from '../support/console_pages.js'
import { aFamily, fees } from '../support/family.js'
import { expect, PHONE, signIn, test } from '../support/fixtures.js'
import { card, expectPage, tab } from '../support/portal_pages.js'

test('finance issues an invoice and records two transfers, and the parent follows it', async ({
  demo,
  newVisitor,
}) => {
  const { finance, guardian, draft } = await aFamily(demo)
  const { id } = await draft([fees(13_866, { taxPercent: 19 })])
  const [office, page] = [await newVisitor(), await newVisitor(PHONE)]

  async function recordTransfer(amount) {
    await press(office, 'Record payment')
    await fill(dialog(office), { Amount: amount })
    await dialog(office).getByLabel('Bank transfer').check()
    await confirm(office, 'Record')
  }

  await test.step('finance issues it, and the parent is told', async () => {
    await signIn(office, demo.url, finance, `/admin/invoices/${id}`)
    await press(office, 'Issue invoice')
    await confirm(office, 'Issue')
    await expect.poll(() => guardian.api.get('/notifications')).toHaveLength(2)

    await signIn(page, demo.url, guardian)
    await expect(card(page, 'Noor')).toContainText('£165.01 to pay')
    await expect(tab(page, 'Notifications')).toContainText('2 unread')
    await tab(page, 'Notifications').click()
    await page.getByRole('link', { name: 'INV-0001' }).click()
    await expect(card(page, 'How to pay')).toContainText('£165.01 is due')
    await expect(tab(page, 'Notifications')).toContainText('1 unread')

    await tab(page, 'Notifications').click()
    await press(page, 'Mark all as read')
    await expect(tab(page, 'Notifications')).not.toContainText('unread')
  })

  await test.step('a part is paid', async () => {
    await recordTransfer('65')
    await page.goto(`${demo.url}/invoices/${id}`)
    await expectPage(page, 'Invoice INV-0001')
    await expect(card(page, 'How to pay')).toContainText('£100.01 is due on 1 Mar 2099')
    await expect(card(page, 'How to pay')).toContainText('ReferenceINV-0001')
    await expect(page.locator('tfoot tr')).toHaveText([
      'Subtotal£138.66',
      'Tax£26.35',
      'Total£165.01',
      'Paid so far£65.00',
      'Left to pay£100.01',
    ])
    await expect(card(page, 'Payments')).toContainText(/Bank transfer.*£65\.00/)
  })

  await test.step('the rest is paid', async () => {
    await recordTransfer('100.01')
    await expect(office.locator('.page-head')).toContainText('Invoice INV-0001Paid')
    await page.goto(`${demo.url}/invoices`)
    await expect(card(page, 'To pay')).toContainText('Nothing to pay')
    await expect(card(page, 'Settled')).toContainText('£165.01Paid')
  })
})
