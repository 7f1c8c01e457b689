import { studentsWithGuardians } from '#core'
import { formatDate, formatMoney, listener, type MessageDeclaration, notify } from '#shared'
import { payerOf } from '../billing/payers/payers.js'
import Invoice from '../invoices/invoice.js'
import InvoiceLine from '../invoices/invoice_line.js'
import InvoicePolicy from '../invoices/invoice_policy.js'

const sample = { reference: 'INV-0042', balance: '£120.00', dueOn: '3 March 2026' }

export const messages: Record<string, MessageDeclaration> = {
  invoice_issued: {
    label: 'Invoice issued',
    subject: 'Invoice {{reference}} from {{centre.name}}',
    body: '{{#if balance}}{{balance}} is due by {{dueOn}}.{{else}}There is nothing to pay.{{/if}}',
    sample,
    linkLabel: 'See the invoice',
    email: true,
  },
  invoice_reminder: {
    label: 'Reminder to pay',
    subject: 'Reminder: invoice {{reference}} is {{#if overdue}}overdue{{else}}unpaid{{/if}}',
    body: '{{balance}} {{#if overdue}}was{{else}}is{{/if}} due on {{dueOn}}. If you have paid in the last few days, thank you, and please ignore this.',
    sample: { ...sample, overdue: true },
    linkLabel: 'See how to pay',
    email: true,
  },
  payment_received: {
    label: 'Payment received',
    subject: 'Payment received',
    body: 'Thank you for your payment of {{amount}}{{#unless shared}} for {{subject.firstName}}{{/unless}}.',
    sample: { amount: '£120.00', shared: false },
    linkLabel: 'See your payments',
    email: true,
  },
}

/** Who may see an invoice, and which of them pays: its addressee, or else today's payer. */
export async function audienceOf(
  invoice: Invoice
): Promise<{ guardianIds: string[]; payerId: string | undefined }> {
  const guardianIds = await InvoicePolicy.guardiansShown(invoice)
  if (invoice.payerId && guardianIds.includes(invoice.payerId))
    return { guardianIds, payerId: invoice.payerId }

  const payer = invoice.studentId ? await payerOf(invoice.studentId) : null
  return { guardianIds, payerId: guardianIds.find((id) => id === payer?.id) ?? guardianIds[0] }
}

const invoiceNotice = listener('papers.tell_invoice', 'invoice.issued', async (issued) => {
  const { invoiceId: id, reference, balance, dueOn } = issued
  const invoice = await Invoice.find(id)
  if (!invoice || invoice.status === 'VOID') return

  const { guardianIds, payerId } = await audienceOf(invoice)
  const notice = {
    template: 'invoice_issued',
    subjectId: invoice.studentId,
    entityId: id,
    values: {
      reference,
      balance: balance > 0 ? formatMoney(balance) : null,
      dueOn: formatDate(dueOn),
    },
    link: `/invoices/${id}`,
  }
  notify({ ...notice, recipientIds: payerId ? [payerId] : [], attachment: { kind: 'invoice', id } })
  notify({ ...notice, recipientIds: guardianIds.filter((each) => each !== payerId), email: false })
})

/** The payer is sent the receipt. Any other guardian hears, in the app, of their own child's share. */
const paymentNotice = listener('papers.tell_payment', 'payment.received', async (payment) => {
  const { paymentId: id, studentId } = payment
  const shares = new Map((payment.shares ?? [payment]).map((each) => [each.studentId, each.amount]))
  const students = await studentsWithGuardians([...shares.keys()])
  const payer = await payerOf(studentId)
  const siblingsLine = await InvoiceLine.query()
    .whereIn('invoiceId', payment.invoiceIds)
    .whereNot('studentId', studentId)
    .first()
  const shared = shares.size > 1 || siblingsLine !== null
  const about = { template: 'payment_received', entityId: id, link: '/payments' }

  notify({
    ...about,
    recipientIds: payer ? [payer.id] : [],
    subjectId: studentId,
    values: { amount: formatMoney(payment.amount), shared },
    attachment: { kind: 'receipt', id },
  })
  for (const student of students) {
    notify({
      ...about,
      recipientIds: student.guardians.map((each) => each.id).filter((each) => each !== payer?.id),
      subjectId: student.id,
      values: { amount: formatMoney(shares.get(student.id)!), shared: false },
      email: false,
    })
  }
})

export const listeners = [invoiceNotice, paymentNotice]
