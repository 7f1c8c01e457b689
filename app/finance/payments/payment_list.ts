import { nameSql } from '#core'
import { column, filter, List } from '#shared'
import { referenceSql } from '../references.js'
import Allocation from './allocation.js'
import type Payment from './payment.js'
import { AWAITS_BANK_LINE_SQL, PAYMENT_METHODS } from './payment.js'
import PaymentTransformer, { type PaymentData, withPaymentDetails } from './payment_transformer.js'

const student = nameSql('payments.student_id')

const receiptNumber = referenceSql('RCT')

export const paymentList = new List<typeof Payment, PaymentData>({
  name: 'payments',
  transformer: PaymentTransformer,
  details: withPaymentDetails,
  filters: {
    studentId: filter.id('student_id'),
    invoiceId: filter.id((query, id) =>
      query.whereIn('id', Allocation.query().select('paymentId').where('invoiceId', id))
    ),
    method: filter.oneOf([...PAYMENT_METHODS, 'BROUGHT_FORWARD'], 'method'),
    hasCredit: filter.flag('unapplied > 0'),
    awaitsBankLine: filter.flag(AWAITS_BANK_LINE_SQL),
    reversed: filter.flag('reversed_on is not null'),
    ...filter.dateRange('received_on'),
  },
  sorts: { receivedOn: 'received_on', amount: 'amount', student },
  defaultSort: '-receivedOn',
  search: [student, receiptNumber, 'reference', 'stripe_payment'],
  columns: [
    column.date('Received', (payment) => payment.receivedOn),
    column.text('Receipt', (payment) => payment.receiptNumber),
    column.text('Student', (payment) => payment.student?.name),
    column.choice('Method', (payment) => payment.method),
    column.text('Reference', (payment) => payment.reference),
    column.text('Invoices', (payment) =>
      payment.invoices.map(({ reference }) => reference).join(' ')
    ),
    column.money('Amount', (payment) => payment.amount),
    column.money('Held as credit', (payment) => payment.unapplied),
    column.money('Refunded', (payment) => payment.refunded),
    column.date('Reversed', (payment) => payment.reversedOn),
  ],
})
