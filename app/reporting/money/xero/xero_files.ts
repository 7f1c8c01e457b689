import type { Period } from '#finance'
import { type Column, column, currentCentre, Refusal, sql } from '#shared'
import { salesLines } from '../sales_lines.js'
import type { XeroCodes } from './xero_codes.js'

// Xero takes no more than 500 items from one file.
const LINES_PER_FILE = 500
const MAX_LINES = 100_000

export type XeroLine = {
  number: string
  contact: string
  email: string | null
  reference: string | null
  day: string
  dueOn: string
  description: string
  quantity: number
  unitAmount: number
  taxPercent: number
  net: number
  tax: number
}

/**
 * The period's lines, in files that never divide a document. A line that is not simply quantity
 * times price is given as one of its amount, so that Xero has nothing to round.
 */
export async function xeroFiles(period: Period): Promise<XeroLine[][]> {
  const lines = await sql<XeroLine>(
    `select line.reference as number, coalesce(payer_name, student_name, 'Erased') as contact,
       payer.email, day, tax_percent::float8 as "taxPercent", net, line.tax,
       concat_ws(': ', nullif(student, student_name), description) as description,
       case when kind = 'INVOICE' then student_name else line.invoice_reference end as reference,
       case when kind = 'INVOICE' then due_on else day end as "dueOn",
       case when quantity * unit_amount = net then quantity else 1 end::float8 as quantity,
       case when quantity * unit_amount = net then unit_amount else net end as "unitAmount"
     from (${salesLines(':from', ':to')}) as line join invoices on invoices.id = invoice_id
       left join users as payer on payer.id = payer_id
     order by day, kind <> 'INVOICE', kind, line.number, position limit ${MAX_LINES + 1}`,
    period
  )
  if (lines.length > MAX_LINES)
    throw new Refusal(413, 'TOO_LARGE', `These days hold over ${MAX_LINES} lines. Choose fewer.`)

  const files: XeroLine[][] = []
  for (const document of Map.groupBy(lines, ({ number }) => number).values()) {
    const last = files.at(-1)
    if (last && last.length + document.length <= LINES_PER_FILE) last.push(...document)
    else files.push(document)
  }
  return files
}

/** The columns of Xero's sales invoice template, in its order. */
export function xeroColumns({ accountCode, dateOrder, taxRates }: XeroCodes): Column<XeroLine>[] {
  const { text, money, number } = column
  const blank = (...headers: string[]): Column<XeroLine>[] =>
    headers.map((h) => text(h, () => null))
  const date = (day: string): string =>
    day.replace(/(\d+)-(\d+)-(\d+)/, dateOrder === 'MDY' ? '$2/$3/$1' : '$3/$2/$1')
  const { currency } = currentCentre()

  return [
    text('*ContactName', (line) => line.contact),
    text('EmailAddress', (line) => line.email),
    ...blank('POAddressLine1', 'POAddressLine2', 'POAddressLine3', 'POAddressLine4'),
    ...blank('POCity', 'PORegion', 'POPostalCode', 'POCountry'),
    text('*InvoiceNumber', (line) => line.number),
    text('Reference', (line) => line.reference),
    text('*InvoiceDate', (line) => date(line.day)),
    text('*DueDate', (line) => date(line.dueOn)),
    ...blank('Total', 'InventoryItemCode'),
    text('*Description', (line) => line.description),
    number('*Quantity', (line) => line.quantity),
    money('*UnitAmount', (line) => line.unitAmount),
    ...blank('Discount'),
    text('*AccountCode', () => accountCode),
    text('*TaxType', (line) => taxRates.find(({ percent }) => percent === line.taxPercent)?.name),
    money('TaxAmount', (line) => line.tax),
    ...blank('TrackingName1', 'TrackingOption1', 'TrackingName2', 'TrackingOption2'),
    text('Currency', () => currency),
    ...blank('BrandingTheme'),
  ]
}
