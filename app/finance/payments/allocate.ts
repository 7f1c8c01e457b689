import StudentAccount, { signalAccount } from '../accounts/student_account.js'
import type Invoice from '../invoices/invoice.js'
import Allocation from './allocation.js'
import Payment from './payment.js'

// Those that write expect the accounts to be locked: see locks.ts.

export type InvoicePart = { invoice: Invoice; amount: number }

/** Moves `amount` from a payment's credit onto an invoice, or if it is negative, back again. */
export async function allocate(
  payment: Payment,
  invoice: Invoice,
  amount: number,
  refundId?: string
): Promise<void> {
  const { id } = await Allocation.create({
    paymentId: payment.id,
    invoiceId: invoice.id,
    amount,
    refundId,
  })
  payment.unapplied -= amount
  await payment.saveAs(amount > 0 ? 'applied' : 'returned_to_credit')

  invoice.owe(invoice.balance - amount)
  if (amount < 0) await invoice.saveAs('payment_taken_off')
  else await invoice.saveAs(invoice.balance === 0 ? 'paid' : 'part_paid')

  if (payment.accountId === invoice.accountId) return signalAccount(invoice.studentId)

  const [from, to] = amount > 0 ? [payment, invoice] : [invoice, payment]
  await StudentAccount.post(from.accountId, 'TRANSFER_OUT', id, Math.abs(amount))
  await StudentAccount.post(to.accountId, 'TRANSFER_IN', id, -Math.abs(amount))
}

/** The payments that hold an account's credit, oldest first. */
export async function creditsOn(accountId: string): Promise<Payment[]> {
  return Payment.query()
    .where('accountId', accountId)
    .where('unapplied', '>', 0)
    .orderBy(['receivedOn', 'id'])
}

/** Spends the account's credit on an invoice. */
export async function applyCredit(invoice: Invoice): Promise<void> {
  for (const payment of await creditsOn(invoice.accountId)) {
    const amount = Math.min(payment.spendable, invoice.balance)
    if (amount > 0) await allocate(payment, invoice, amount)
  }
}

/** Takes payments back off an invoice, newest first, and leaves them as credit. */
export async function releasePayments(invoice: Invoice, upTo = Infinity): Promise<void> {
  let left = upTo
  for (const { payment, amount } of (await paidOnto(invoice)).reverse()) {
    const released = Math.min(amount, left)
    if (released > 0) await allocate(payment, invoice, -released)
    left -= released
  }
}

/** Takes `total` of a payment back off its invoices, the last paid first. Answers what came off. */
export async function takeOffInvoices(
  payment: Payment,
  total: number,
  refundId?: string
): Promise<InvoicePart[]> {
  await payment.load('allocations', (each) => each.preload('invoice').orderBy('id'))

  const taken: InvoicePart[] = []
  let left = total
  for (const { invoice, amount } of payment.parts.reverse()) {
    const part = Math.min(amount, left)
    if (part === 0) break

    await allocate(payment, invoice, -part, refundId)
    taken.push({ invoice, amount: part })
    left -= part
  }
  return taken
}

/** The payments that have money on an invoice now, and how much. */
export async function paidOnto(invoice: Invoice): Promise<{ payment: Payment; amount: number }[]> {
  const payments = await Payment.query()
    .whereIn('id', Allocation.query().select('paymentId').where('invoiceId', invoice.id))
    .preload('allocations', (allocations) => allocations.where('invoiceId', invoice.id))
    .orderBy('id')

  return payments
    .map((payment) => ({
      payment,
      amount: payment.allocations.reduce((sum, each) => sum + each.amount, 0),
    }))
    .filter(({ amount }) => amount > 0)
}
