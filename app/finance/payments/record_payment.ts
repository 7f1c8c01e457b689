import type { User } from '#core'
import { invalid, nextNumber, publish, today, transaction } from '#shared'
import StudentAccount from '../accounts/student_account.js'
import type Invoice from '../invoices/invoice.js'
import { allocate, type InvoicePart } from './allocate.js'
import Payment, { type PaymentMethod } from './payment.js'
import { type Home, oldestFirst, spread, type Target, unpaidOn } from './spread.js'

export type PaymentDetails = {
  amount: number
  method: PaymentMethod
  reference?: string
  receivedOn?: string
  /** The id of Stripe's payment intent. */
  stripePayment?: string
}

export type PaidFor = {
  /** Whose account keeps what is left over. By default, that of the oldest invoice. */
  student?: User
  /** The same, for an account whose student may have been erased. */
  home?: Home
  /** By default, the student's own unpaid invoices. With none, it is all kept as credit. */
  targets?: Target[]
}

/** Pays as much of the invoice as is due, and keeps the rest as credit for the next one. */
export function recordPayment(invoice: Invoice, details: PaymentDetails): Promise<Payment> {
  return receivePayment({ targets: [{ invoice }] }, details)
}

/** Records one payment over any number of a family's invoices. What is left is kept as credit. */
export function receivePayment(paidFor: PaidFor, details: PaymentDetails): Promise<Payment> {
  const { amount, method, reference, receivedOn = today(), stripePayment } = details
  const { targets } = paidFor

  return transaction(async () => {
    const home = await homeOf(paidFor)
    await StudentAccount.lockAll(async () => [
      home.accountId,
      ...(targets ?? []).map(({ invoice }) => invoice.accountId),
    ])
    const parts = await spread(amount, home, targets ?? (await unpaidOn(home.accountId)))

    // Numbered inside the transaction, so a rollback leaves no gap.
    const number = method === 'BROUGHT_FORWARD' ? null : await nextNumber('receipt')
    const payment = await new Payment()
      .merge({ number })
      .merge({ ...home, amount, unapplied: amount, method, reference, receivedOn, stripePayment })
      .saveAs('received')
    await StudentAccount.post(home.accountId, 'PAYMENT', payment.id, -amount)
    for (const part of parts) await allocate(payment, part.invoice, part.amount)

    if (method !== 'BROUGHT_FORWARD') announce(payment, parts)
    return payment
  })
}

async function homeOf({ student, home, targets = [] }: PaidFor): Promise<Home> {
  if (student) return { accountId: (await StudentAccount.of(student.id)).id, studentId: student.id }

  const chosen = home ?? targets.map(({ invoice }) => invoice).sort(oldestFirst)[0]
  if (!chosen) throw invalid('invoiceId', 'Say which invoice or student this payment is for.')
  return { accountId: chosen.accountId, studentId: chosen.studentId }
}

function announce(payment: Payment, parts: InvoicePart[]): void {
  const { id: paymentId, studentId, amount, unapplied } = payment
  if (!studentId) return

  const shares = new Map<string, number>(unapplied > 0 ? [[studentId, unapplied]] : [])
  for (const part of parts) {
    const id = part.invoice.studentId ?? studentId
    shares.set(id, (shares.get(id) ?? 0) + part.amount)
  }

  const invoiceIds = parts.map(({ invoice }) => invoice.id)
  publish('payment.received', {
    paymentId,
    studentId,
    amount,
    invoiceId: invoiceIds.length === 1 ? invoiceIds[0]! : null,
    invoiceIds,
    shares: [...shares].map(([id, share]) => ({ studentId: id, amount: share })),
  })
}
