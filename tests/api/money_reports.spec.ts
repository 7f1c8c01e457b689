import { test } from '@japa/runner'
import { parse } from 'csv-parse/sync'
import {
  draftInvoice,
  issueCreditNote,
  issueInvoice,
  receivePayment,
  requestRefund,
  reversePayment,
  reverseRefund,
} from '#finance'
import { voidInvoice } from '#app/finance/invoices/void_invoice'
import { asOf, instantAt, withContext } from '#shared'
import { refusal } from '#tests/support/api_client'
import { aFamilyWithBooks } from '#tests/support/books'
import { checkFigures } from '#tests/support/figures'

const QUARTER = 'from=2025-01-01&to=2025-03-31'

const sum = (rows, part) => rows.reduce((total, row) => total + part(row), 0)
const pence = (text) => Math.round(Number(text) * 100)
const csvAt = async (caller, path) =>
  parse((await caller.send('GET', `${path}&format=csv`)).bytes, { bom: true, columns: true })

/** Every kind of entry, at 00:30 in Auckland, when it is still the day before in UTC. */
async function aQuarter() {
  const books = await aFamilyWithBooks({ timezone: 'Pacific/Auckland' })
  const { centre, finance, ada, ben } = books
  const { cohort } = await centre.cohort()
  const on = (day, work) =>
    centre.run(() =>
      withContext({ actor: finance.user }, () => asOf(instantAt(`2025-${day}`, '00:30'), work))
    )
  const bill = (day, { user }, due, ...lines) =>
    on(day, async () =>
      issueInvoice(
        await draftInvoice(
          user,
          `2025-${due}`,
          lines.map((line) => ({ description: 'Fees', quantity: 1, ...line }))
        )
      )
    )
  const pay = (day, invoices, amount, more = {}) =>
    on(day, () =>
      receivePayment(
        { targets: invoices.map((invoice) => ({ invoice })) },
        { amount, method: 'CASH', ...more }
      )
    )
  const algebra = { cohortId: cohort.id, taxPercent: 20 }

  const first = await bill(
    '01-01',
    ada,
    '01-15',
    { ...algebra, quantity: 2, unitAmount: 5000 },
    { unitAmount: 3000 }
  )
  const second = await bill('01-10', ben, '01-24', {
    ...algebra,
    unitAmount: 6000,
    taxInclusive: true,
  })
  const both = await pay('02-02', [first, second], 17_000, { receivedOn: '2025-01-31' })
  await on('02-05', () => issueCreditNote(second, { amount: 1200, reason: 'Missed' }))
  const mistake = await bill('02-10', ada, '02-24', { unitAmount: 13_866, taxPercent: 19 })
  await on('02-11', () => issueCreditNote(mistake, { amount: 1190, reason: 'Too much' }))
  const cheque = await pay('02-12', [second], 2800)
  await on('02-20', () => reversePayment(cheque, 'Bounced'))
  await on('03-01', () => voidInvoice(mistake))
  const refund = await on('03-05', () => requestRefund(both, { amount: 500, reason: 'Asked' }))
  await on('03-08', () => reverseRefund(refund, 'Returned'))
  await on('03-09', () => requestRefund(both, { amount: 300, reason: 'Asked again' }))
  await pay('03-20', [first], 1000)
  await books.draft(99_999)
  return books
}

test.group('Reports on money', (group) => {
  let books
  group.setup(async () => {
    books = await aQuarter()
  })

  test('income and tax count a correction in its own month', async ({ assert }) => {
    const income = await books.finance.get(`/reports/income?${QUARTER}`)
    const tax = await books.finance.get(`/reports/tax?${QUARTER}`)

    assert.deepEqual(
      income.periods.map(({ to, values: m }) => [
        to,
        m.invoiced,
        m.credited,
        m.voided,
        m.net,
        m.tax,
      ]),
      [
        ['2025-01-31', 18_000, 0, 0, 18_000, 3000],
        ['2025-02-28', 13_866, -2000, 0, 11_866, 2245],
        ['2025-03-31', 0, 0, -12_866, -12_866, -2445],
      ]
    )
    assert.deepEqual(
      income.groups.map(({ name, values }) => [name, values.net]),
      [
        ['Algebra', 14_000],
        ['No cohort', 3000],
      ]
    )
    assert.deepEqual(
      tax.groups.map(({ name, values }) => [name, values.net, values.tax]),
      [
        ['0%', 3000, 0],
        ['19%', 0, 0],
        ['20%', 14_000, 2800],
      ]
    )
  })

  test('each figure is the sum of its rows, with every kind of entry', async ({ assert }) => {
    for (const name of ['income', 'tax', 'movements', 'aged-debt']) {
      await checkFigures(assert, books.finance, `/reports/${name}`, QUARTER)
    }
  })

  test('debt is aged as it stood on the day, and a payment counts from when it arrived', async ({
    assert,
  }) => {
    const on = async (day) => {
      const ages = await books.finance.get(`/reports/aged-debt?on=2025-${day}`)
      return Object.fromEntries(
        Object.entries(ages).filter(([name, value]) => value && !['on', 'accounts'].includes(name))
      )
    }

    assert.deepEqual(await on('01-24'), { notDue: 6000, days1To30: 15_000, total: 21_000 })
    assert.deepEqual(await on('01-31'), { days1To30: 4000, total: 4000 })
    assert.deepEqual(await on('02-23'), { notDue: 15_311, days1To30: 2800, total: 18_111 })
    assert.deepEqual(await on('02-24'), { notDue: 15_311, days31To60: 2800, total: 18_111 })
    assert.deepEqual(await on('04-24'), { days61To90: 3100, credit: 1000, total: 2100 })
    assert.deepEqual(await on('04-25'), { over90: 3100, credit: 1000, total: 2100 })

    const owing = await books.finance.get('/reports/debtors?overdue=true')
    assert.containsSubset(owing, [
      { student: { name: 'Ben Test' }, payer: { id: books.parent.id } },
    ])
    assert.lengthOf(owing, 1)
  })

  test('every export agrees with the ledger, month by month and account by account', async ({
    assert,
  }) => {
    const { finance, ada, ben, account } = books
    const { months, total } = await finance.get(`/reports/movements?${QUARTER}`)

    for (const [index, to] of ['2025-01-31', '2025-02-28', '2025-03-31'].entries()) {
      const { month, opening, invoiced, credited, voided, received, refunded, closing } =
        months[index]
      const days = `from=${month}-01&to=${to}`
      const billed = invoiced - credited - voided
      assert.equal(opening + billed - received + refunded, closing)

      for (const report of ['income', 'tax']) {
        const rows = await csvAt(finance, `/reports/${report}?${days}`)
        assert.equal(
          sum(rows, (row) => pence(row['Income before tax']) + pence(row.Tax)),
          billed
        )
      }
      const entries = await csvAt(finance, `/reports/ledger?to=${to}`)
      const debtors = await csvAt(finance, `/reports/debtors?on=${to}`)
      assert.equal(
        sum(entries, (row) => pence(row.Amount)),
        closing
      )
      for (const name of ['Ada Test', 'Ben Test']) {
        assert.equal(
          sum(
            debtors.filter((row) => row.Student === name),
            (row) => pence(row.Balance)
          ),
          sum(
            entries.filter((row) => row.Account === name),
            (row) => pence(row.Amount)
          ),
          `${name} on ${to}`
        )
      }
    }

    const ledger = await finance.get('/ledger-entries?perPage=200')
    assert.lengthOf(new Set(ledger.map(({ kind }) => kind)), 9)
    assert.equal(
      total.closing,
      sum(ledger, ({ amount }) => amount)
    )
    assert.equal(total.closing, (await account(ada)).balance + (await account(ben)).balance)
    assert.deepEqual(
      months.map(({ received }) => received),
      [17_000, 0, 1000]
    )
  })

  test('the file for Xero has its template’s columns, and the ledger’s total', async ({
    assert,
  }) => {
    const { finance, parent } = books
    const path = `/reports/xero?${QUARTER}`
    assert.equal(refusal(await finance.send('GET', `${path}&format=csv`)), '409 XERO_RATE_UNNAMED')
    const taxRates = [20, 19, 0].map((percent) => ({ percent, name: `VAT ${percent}` }))
    await finance.put('/xero-codes', { accountCode: '4000', taxRates })

    const rows = await csvAt(finance, path)
    assert.equal(
      Object.keys(rows[0]).join(),
      '*ContactName,EmailAddress,POAddressLine1,POAddressLine2,POAddressLine3,POAddressLine4,POCity,PORegion,POPostalCode,POCountry,*InvoiceNumber,Reference,*InvoiceDate,*DueDate,Total,InventoryItemCode,*Description,*Quantity,*UnitAmount,Discount,*AccountCode,*TaxType,TaxAmount,TrackingName1,TrackingOption1,TrackingName2,TrackingOption2,Currency,BrandingTheme'
    )
    const shown = [
      '*InvoiceNumber',
      '*InvoiceDate',
      '*Quantity',
      '*UnitAmount',
      '*TaxType',
      'TaxAmount',
    ]
    assert.deepEqual(
      rows.map((row) => shown.map((name) => row[name]).join()),
      [
        'INV-0001,01/01/2025,2,50.00,VAT 20,20.00',
        'INV-0001,01/01/2025,1,30.00,VAT 0,0.00',
        'INV-0002,10/01/2025,1,50.00,VAT 20,10.00',
        'CN-0001,05/02/2025,1,-10.00,VAT 20,-2.00',
        'INV-0003,10/02/2025,1,138.66,VAT 19,26.35',
        'CN-0002,11/02/2025,1,-10.00,VAT 19,-1.90',
        'INV-0003-VOID,01/03/2025,1,-128.66,VAT 19,-24.45',
      ]
    )
    assert.containsSubset(rows[3], {
      'EmailAddress': parent.user.email,
      'Reference': 'INV-0002',
      '*AccountCode': '4000',
    })
    const { total } = await finance.get(`/reports/movements?${QUARTER}`)
    assert.equal(
      (await finance.get(path)).files[0].total,
      total.invoiced - total.credited - total.voided
    )
  })

  test('a wrong period is refused by name', async ({ assert }) => {
    const wrong = {
      'income?from=2025-02-01&to=2025-01-01': 'to',
      'tax?from=1990-01-01': 'from',
      'movements?to=2025-02-30': 'to',
      'debtors?on=soon': 'on',
    }
    for (const [path, field] of Object.entries(wrong))
      assert.equal(
        refusal(await books.finance.send('GET', `/reports/${path}`)),
        `422 VALIDATION_FAILED ${field}`
      )
  })
})

test('files for Xero hold at most 500 lines, and never part of an invoice', async ({ assert }) => {
  const { finance, bill } = await aFamilyWithBooks()
  for (let count = 0; count < 3; count++) await bill(Array(200).fill({ unitAmount: 100 }))
  await finance.put('/xero-codes', { accountCode: '200', taxRates: [{ percent: 0, name: 'None' }] })

  assert.lengthOf(await csvAt(finance, '/reports/xero?part=1'), 400)
  assert.lengthOf(await csvAt(finance, '/reports/xero?part=2'), 200)
  assert.equal(
    refusal(await finance.send('GET', '/reports/xero?format=csv')),
    '422 VALIDATION_FAILED part'
  )
})
