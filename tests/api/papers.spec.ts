import { test } from '@japa/runner'
import { linkGuardian } from '#core'
import { asOf, instantAt } from '#shared'
import { remindInDaytime } from '#app/finance/papers/reminders/send_reminders'
import { attachments } from '#app/finance/papers/attachments'
import { refusal } from '#tests/support/api_client'
import { aFamilyWithBooks } from '#tests/support/books'
import { eventsSettled } from '#tests/support/database'
import { mailSettled, useMailbox } from '#tests/support/mail'
import { readPdf } from '#tests/support/pdf'

const inOneLine = ({ text }) => text.replaceAll(/\s+/g, ' ')

async function pdfAt(caller, path) {
  const { status, headers, bytes } = await caller.send('GET', path)
  if (status !== 200 || headers.get('content-type') !== 'application/pdf')
    throw new Error(`${path} answered ${status}: ${bytes}`)
  return readPdf(bytes)
}

const textAt = async (caller, path) => inOneLine(await pdfAt(caller, path))

test.group('An invoice as a PDF', () => {
  test('says 165.01 for 138.66 plus 19%, keeps its letterhead, and gives today’s bank', async ({
    assert,
  }) => {
    const { centre, parent, finance, bill, pay } = await aFamilyWithBooks()
    const letterhead = { legalName: 'Harbour Ltd', legalAddress: '1 Quay St', taxNumber: 'GB123' }
    await centre.admin.patch('/centre', { settings: letterhead })
    const invoice = await bill([{ unitAmount: 13_866, taxPercent: 19 }])
    await centre.admin.patch('/centre', { settings: { legalAddress: '2 New Rd' } })
    await finance.patch('/bank-account', { accountName: 'Harbour', accountNumber: '12345678' })

    const text = await textAt(parent, `/invoices/${invoice.id}/pdf`)
    for (const part of ['Invoice INV-0001', 'Harbour Ltd', '1 Quay St', 'GB123', '12345678'])
      assert.include(text, part)
    assert.include(text, 'Tax at 19% on £138.66 £26.35 Total £165.01')
    assert.notInclude(text, '2 New Rd')

    await pay(invoice, 16_501)
    const paid = await textAt(parent, `/invoices/${invoice.id}/pdf`)
    assert.include(paid, 'Left to pay £0.00')
    assert.notInclude(paid, '12345678')
  })

  test('shows Chinese, Arabic, Hindi and Polish names', async ({ assert }) => {
    const { centre, bill } = await aFamilyWithBooks()
    for (const firstName of ['王小明', 'مريم', 'प्रिया', 'Żółć']) {
      const { student, parent } = await centre.family({ firstName })
      const { id } = await bill(100, { student })
      const { text, missingGlyphs } = await pdfAt(parent, `/invoices/${id}/pdf`)

      assert.equal(missingGlyphs, 0)
      // Devanagari draws some vowels before their consonant, so the order of letters may differ.
      assert.includeMembers([...text], [...firstName])
    }
  })

  test('is marked as a draft or void, and is shown only to its own family', async ({ assert }) => {
    const { centre, parent, finance, draft, bill } = await aFamilyWithBooks()
    const [unsent, issued] = [await draft(100), await bill(100)]
    await finance.post(`/invoices/${issued.id}/void`, { reason: 'Wrong child' })
    const stranger = (await centre.family()).parent

    assert.include(await textAt(finance, `/invoices/${unsent.id}/pdf`), 'Draft invoice')
    const text = await textAt(parent, `/invoices/${issued.id}/pdf`)
    assert.include(text, 'nothing to pay. Reason: Wrong child')
    assert.equal((await parent.send('GET', `/invoices/${unsent.id}/pdf`)).status, 404)
    assert.equal((await stranger.send('GET', `/invoices/${issued.id}/pdf`)).status, 404)
  })
})

test.group('Receipts, credit notes and statements', () => {
  test('a receipt says where the money went, and that it was reversed', async ({ assert }) => {
    const { parent, finance, bill, pay } = await aFamilyWithBooks({ currency: 'KWD' })
    const { id } = await pay(await bill(5125), 6000)

    assert.match(
      await textAt(parent, `/payments/${id}/pdf`),
      /INV-0001 KWD 5\.125 Kept as credit KWD 0\.875 Received with thanks KWD 6\.000/
    )
    await finance.post(`/payments/${id}/reversal`, { reason: 'Bounced' })
    assert.include(await textAt(parent, `/payments/${id}/pdf`), 'pays for nothing. Reason: Bounced')
  })

  test('receipts are numbered without gaps, and are found by their numbers', async ({ assert }) => {
    const { parent, finance, bill, pay } = await aFamilyWithBooks()
    const invoice = await bill(9000)
    const payments = await Promise.all([1, 2, 3].map(() => pay(invoice, 1000)))
    assert.sameMembers(
      payments.map(({ receiptNumber }) => receiptNumber),
      ['RCT-0001', 'RCT-0002', 'RCT-0003']
    )

    const [second, ...others] = await finance.get('/payments?q=rct-0002')
    assert.isEmpty(others)
    assert.include(await textAt(parent, `/payments/${second.id}/pdf`), 'Receipt RCT-0002')
  })

  test('a credit note names its invoice and returns its tax', async ({ assert }) => {
    const { parent, bill, credit } = await aFamilyWithBooks()
    const invoice = await bill([{ unitAmount: 10_000, taxPercent: 20 }])
    const { data: note } = await credit(invoice, { amount: 3000 })

    const text = await textAt(parent, `/credit-notes/${note.id}/pdf`)
    for (const part of ['CN-0001', 'INV-0001', 'Tax at 20% on £25.00 £5.00 Total credited £30.00'])
      assert.include(text, part)
  })

  test('siblings share a statement, of which a guardian of one sees that one', async ({
    assert,
  }) => {
    const { centre, ada, ben, parent, finance, bill, credit } = await aFamilyWithBooks()
    const stepParent = await centre.member('PARENT')
    await centre.run(() => linkGuardian(ben.user, stepParent.user))
    const invoices = [await bill(5000), await bill(4000, { student: ben })]
    const allocations = invoices.map(({ id }) => ({ invoiceId: id }))
    await finance.post('/payments', { amount: 6000, method: 'CASH', allocations })
    await credit(invoices[1], { amount: 500 })
    const statement = (reader, { id }, query = '') =>
      textAt(reader, `/users/${id}/statement/pdf${query}`)

    for (const text of [await statement(finance, ben), await statement(parent, parent)]) {
      assert.match(text, /£50\.00 £50\.00 .* £40\.00 £90\.00 .* £60\.00 £30\.00 .* £5\.00 £25\.00/)
      assert.match(text, /Balance owed £25\.00 Unpaid invoices .* INV-0002/)
      assert.notInclude(text, 'sibling')
    }
    const own = await statement(stepParent, ben)
    assert.match(own, /From a sibling’s account £10\.00 .* Balance owed £25\.00/)
    assert.notMatch(own, /Ada|INV-0001/)
    assert.equal((await stepParent.send('GET', `/users/${ada.id}/statement/pdf`)).status, 404)

    const tomorrow = await centre.day(1)
    const later = await statement(parent, ada, `?from=${tomorrow}&to=${tomorrow}`)
    assert.include(later, 'Brought forward £25.00 Balance owed')
    assert.equal(
      refusal(await parent.send('GET', `/users/${ada.id}/statement/pdf?from=${tomorrow}`)),
      '422 VALIDATION_FAILED to'
    )
  })
})

test.group('Mail about money', (group) => {
  const mailbox = useMailbox(group)

  async function nextPaper({ user }) {
    const { subject, attachments: files } = await mailbox.next(user.email)
    return { subject, name: files[0].filename, text: inOneLine(await readPdf(files[0].content)) }
  }

  test('the payer alone is mailed the invoice and the receipt, even if on the staff', async ({
    assert,
  }) => {
    const { centre, ada, parent, finance, bill, pay } = await aFamilyWithBooks()
    const payer = await centre.member('TEACHER')
    await centre.run(() => linkGuardian(ada.user, payer.user))
    await finance.patch(`/users/${ada.id}/fees`, { payerId: payer.id })

    const invoice = await bill(5000)
    const mail = await nextPaper(payer)
    assert.equal(mail.name, 'INV-0001.pdf')
    assert.include(mail.text, 'Total £50.00')

    const payment = await pay(invoice, 2000)
    assert.include((await nextPaper(payer)).text, 'Receipt for £20.00')
    assert.isNotEmpty(await centre.admin.get(`/audit-events?entityId=${payment.id}`))

    await mailSettled()
    assert.isEmpty(mailbox.to(parent.user.email))
    assert.sameMembers(
      (await parent.get('/notifications')).map(({ kind }) => kind),
      ['INVOICE_ISSUED', 'PAYMENT_RECEIVED']
    )
  })

  test('a reminder asks for what is left, and one still queued is dropped on payment', async ({
    assert,
  }) => {
    const { centre, parent, finance, bill, pay } = await aFamilyWithBooks()
    const invoice = await bill(5000, { dueOn: await centre.day(-1) })
    await nextPaper(parent)
    await pay(invoice, 2000)
    await nextPaper(parent)
    const remind = () => finance.send('POST', `/invoices/${invoice.id}/reminders`)

    await remind()
    const { subject, text } = await nextPaper(parent)
    assert.equal(subject, 'Reminder: invoice INV-0001 is overdue')
    assert.include(text, '£30.00 was due')
    assert.equal(refusal(await remind()), '409 ALREADY_REMINDED')

    await pay(invoice, 3000)
    assert.equal(refusal(await remind()), '409 NOTHING_DUE')
    assert.isNull(await centre.run(() => attachments.unpaid_invoice(invoice.id, parent.id)))
  })
})

test.group('Reminders', () => {
  async function anInvoiceDueToday() {
    const books = await aFamilyWithBooks({ timezone: 'Pacific/Auckland' })
    const { centre, parent, bill } = books
    const invoice = await bill(5000, { dueOn: await centre.day() })

    /** Runs the schedule twice at once, and answers how many reminders the parent has had. */
    async function remindedBy(days, time = '10:00') {
      const day = await centre.day(days)
      const run = () => centre.run(() => asOf(instantAt(day, time), remindInDaytime))
      await Promise.all([run(), run()])
      await eventsSettled()
      return (await parent.get('/notifications')).filter((n) => n.kind === 'INVOICE_REMINDER')
        .length
    }
    return { ...books, invoice, remindedBy }
  }

  test('follow the centre’s days and clock, and stop on payment', async ({ assert }) => {
    const { centre, finance, invoice, pay, remindedBy } = await anInvoiceDueToday()
    const saved = await finance.put('/reminder-schedule', { days: [10, 2, 5, 2] })
    await centre.centre.refresh()

    assert.deepEqual(saved.days, [2, 5, 10])
    assert.equal(await remindedBy(1), 0)
    assert.equal(await remindedBy(2, '06:00'), 0)
    assert.equal(await remindedBy(2), 1)
    assert.equal(await remindedBy(4), 1)
    const { nextOn } = await finance.get(`/invoices/${invoice.id}/reminders`)
    assert.equal(nextOn, await centre.day(5))

    await pay(invoice, 1000)
    assert.equal(await remindedBy(5), 2)
    await pay(invoice, 4000)
    assert.equal(await remindedBy(10), 2)
  })

  test('that were missed go as one, and none goes with no schedule', async ({ assert }) => {
    const { centre, finance, remindedBy } = await anInvoiceDueToday()
    assert.equal(await remindedBy(15), 1)
    assert.equal(await remindedBy(16), 1)

    await finance.put('/reminder-schedule', { days: [] })
    await centre.centre.refresh()
    assert.equal(await remindedBy(40), 1)
    assert.equal(
      refusal(await finance.send('PUT', '/reminder-schedule', { days: [0] })),
      '422 VALIDATION_FAILED days.0'
    )
  })
})
