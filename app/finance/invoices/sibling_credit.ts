import StudentAccount from '../accounts/student_account.js'
import { allocate, creditsOn } from '../payments/allocate.js'
import type Invoice from './invoice.js'
import InvoiceLine from './invoice_line.js'

/** The accounts of the other children on an invoice that siblings share. */
export function siblingAccounts(invoice: Invoice): Promise<StudentAccount[]> {
  return StudentAccount.query()
    .whereIn('studentId', InvoiceLine.query().select('studentId').where('invoiceId', invoice.id))
    .whereNot('id', invoice.accountId)
}

/**
 * A younger child's fees go onto the eldest's account, so their credit would never meet an invoice
 * of its own. It pays for their own lines and no more, as it may be another guardian's money.
 */
export async function applySiblingCredit(
  invoice: Invoice,
  lockedAccounts: StudentAccount[]
): Promise<void> {
  for (const { id: accountId, studentId } of lockedAccounts) {
    const credits = await creditsOn(accountId)
    if (credits.length === 0) continue

    const lines = await InvoiceLine.query().where({ invoiceId: invoice.id, studentId })
    let left = lines.reduce((sum, { net, tax }) => sum + net + tax, 0)
    for (const payment of credits) {
      const amount = Math.min(payment.spendable, left)
      if (amount > 0) await allocate(payment, invoice, amount)
      left -= amount
    }
  }
}
