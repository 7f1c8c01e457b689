import { defineReport } from '../figures/define_report.js'
import { idSql, type Report } from '../figures/report.js'
import { salesLines } from './sales_lines.js'

/** Every entry in the ledger signals on this channel. */
export const BOOKS = {
  permission: 'books.report',
  changesWith: ['invoices.read'],
} satisfies Partial<Report>

const SALES = {
  ...BOOKS,
  isMonthly: true,
  amounts: {
    net: { label: 'Before tax', unit: 'MONEY' },
    tax: { label: 'Tax', unit: 'MONEY' },
    gross: { label: 'With tax', unit: 'MONEY' },
  },
  figures: {
    invoiced: { label: 'Invoiced', sum: 'net', where: `kind = 'INVOICE'` },
    credited: { label: 'Credited', sum: 'net', where: `kind = 'CREDIT_NOTE'` },
    voided: { label: 'Voided', sum: 'net', where: `kind = 'VOID'` },
    net: { label: 'Income before tax', sum: 'net' },
    tax: { label: 'Tax', sum: 'tax' },
    gross: { label: 'Income with tax', sum: 'gross' },
  },
} satisfies Partial<Report>

const HEADINGS = { name: 'Document', date: 'Date', detail: 'For' }

function linesBy(groupId: string, groupName: string): string {
  return `
    select ${idSql('line.reference', 'line.position')} as id, line.reference as name,
      '/invoices/' || line.invoice_id as path, line.day, ${groupId} as group_id, ${groupName} as group_name,
      concat_ws(' · ', line.student, line.description) as detail,
      line.kind, line.net, line.tax, line.net + line.tax as gross
    from (${salesLines('span.first_day', 'span.last_day')}) as line
      left join cohorts as cohort on cohort.id = line.cohort_id`
}

export const income = defineReport({
  ...SALES,
  name: 'income',
  rows: linesBy(`coalesce(line.cohort_id::text, 'none')`, `coalesce(cohort.name, 'No cohort')`),
  headings: { ...HEADINGS, group: 'Cohort' },
})

export const tax = defineReport({
  ...SALES,
  name: 'tax',
  rows: linesBy('trim_scale(line.tax_percent)::text', `trim_scale(line.tax_percent) || '%'`),
  headings: { ...HEADINGS, group: 'Tax rate' },
})
