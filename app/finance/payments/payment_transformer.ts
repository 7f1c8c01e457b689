import { BaseTransformer } from '@adonisjs/core/transformers'
import { type Person, person } from '#core'
import { can, currentActor, type Query } from '#shared'
import { refundableAtOnce } from '../refunds/threshold.js'
import type Payment from './payment.js'
import type { PaymentMethod } from './payment.js'

export type PaymentData = {
  id: string
  studentId: string | null
  student: Person | null
  amount: number
  /** The part that is on no invoice: the family's credit. */
  unapplied: number
  /** `unapplied`, less what is held for refunds that wait for approval. */
  spendable: number
  refunded: number
  /** Asked for by refunds that wait for approval. */
  refunding: number
  refundable: number
  /** The largest refund that would need no approval. `null` for those who cannot refund. */
  refundableAtOnce: number | null
  method: PaymentMethod
  /** Credit that is brought forward has none. */
  receiptNumber: string | null
  reference: string | null
  /** Stripe's id for it, if it was paid online. */
  stripePayment: string | null
  receivedOn: string
  reversedOn: string | null
  reversalReason: string | null
  /** `studentName` is for staff: a guardian may not be a guardian of every sibling. */
  invoices: { id: string; reference: string; studentName: string | null; amount: number }[]
  createdAt: string
  can: { allocate: boolean; refund: boolean; reverse: boolean }
}

export function withPaymentDetails(query: Query<typeof Payment>): Query<typeof Payment> {
  return query
    .preload('student')
    .preload('allocations', (each) => each.preload('invoice').orderBy('id'))
}

export default class PaymentTransformer extends BaseTransformer<Payment> {
  toObject(): PaymentData {
    const user = currentActor()
    const payment = this.resource
    const isStaff = can(user, 'payments.read', 'centre')
    const mayRefund = can(user, 'payments.refund')

    return {
      ...this.pick(payment, [
        'id',
        'studentId',
        'amount',
        'unapplied',
        'spendable',
        'refunded',
        'refunding',
        'refundable',
        'method',
        'reference',
        'stripePayment',
        'receivedOn',
        'reversedOn',
        'reversalReason',
      ]),
      receiptNumber: payment.receiptNumber,
      refundableAtOnce: mayRefund ? refundableAtOnce(payment) : null,
      student: person(payment.student),
      invoices: payment.parts.map(({ invoice, amount }) => ({
        id: invoice.id,
        reference: invoice.reference!,
        studentName: isStaff ? invoice.studentName : null,
        amount,
      })),
      createdAt: payment.createdAt.toISOString(),
      can: {
        allocate: payment.spendable > 0 && can(user, 'payments.record'),
        refund: payment.refundable > 0 && mayRefund,
        reverse: !payment.reversedOn && payment.refunded === 0 && can(user, 'payments.reverse'),
      },
    }
  }
}
