import db from '@adonisjs/lucid/services/db'
import { nameSql } from '#core'
import { column, filter, List, today } from '#shared'
import type Invoice from './invoice.js'
import { INVOICE_STATUSES, REFERENCE_SQL } from './invoice.js'
import InvoiceLine from './invoice_line.js'
import InvoiceTransformer, { type InvoiceData } from './invoice_transformer.js'

const student = `coalesce(student_name, rtrim(${nameSql('invoices.student_id')}))`
const UNPAID = `status in ('PENDING', 'PARTIAL')`

// This list is the busiest, so it leaves out the columns that it does not show.
const SHOWN = `id, number, status, student_id, payer_name, issued_on, due_on, subtotal, tax, total,
  credited, balance, version, created_at, ${student} as student_name`

export const invoiceList = new List<typeof Invoice, InvoiceData>({
  name: 'invoices',
  transformer: InvoiceTransformer,
  // Only a draft has no name of its own, so this is cheaper than loading the students.
  details: (query) => query.select(db.raw(SHOWN)),
  filters: {
    studentId: filter.id((query, id) =>
      query.whereIn('invoices.id', InvoiceLine.query().select('invoiceId').where('studentId', id))
    ),
    payerId: filter.id('payer_id'),
    status: filter.oneOf(INVOICE_STATUSES, (query, status) => {
      if (status === 'OVERDUE') return query.whereRaw(UNPAID).where('due_on', '<', today())
      if (status === 'PENDING' || status === 'PARTIAL') query.where('due_on', '>=', today())
      return query.where('status', status)
    }),
    unpaid: filter.flag(UNPAID),
    ...filter.dateRange('issued_on'),
  },
  sorts: {
    number: 'number',
    studentName: student,
    issuedOn: 'issued_on',
    dueOn: 'due_on',
    total: 'total',
    balance: 'balance',
  },
  search: [REFERENCE_SQL, student, 'payer_name'],
  columns: [
    column.text('Invoice', (invoice) => invoice.reference),
    column.text('Student', (invoice) => invoice.studentName),
    column.choice('Status', (invoice) => invoice.status),
    column.date('Issued', (invoice) => invoice.issuedOn),
    column.date('Due', (invoice) => invoice.dueOn),
    column.money('Subtotal', (invoice) => invoice.subtotal),
    column.money('Tax', (invoice) => invoice.tax),
    column.money('Total', (invoice) => invoice.total),
    column.money('Balance', (invoice) => invoice.balance),
  ],
})
