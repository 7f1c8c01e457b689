import { formatDate, formatMoney, type PdfBlock } from '#shared'
import { presentParties } from '../invoices/invoice_names.js'
import type Payment from '../payments/payment.js'
import type { PaymentMethod } from '../payments/payment.js'
import { ERASED, facts, letterhead, type Paper, totalRow } from './paper.js'

export const METHOD_WORDS: Record<PaymentMethod, string> = {
  CASH: 'Cash',
  CHEQUE: 'Cheque',
  TRANSFER: 'Bank transfer',
  CARD: 'Card',
  BROUGHT_FORWARD: 'Credit brought forward',
}

/** A payment, and where its money is today. It names no sibling, whom the reader may not know of. */
export async function receiptPaper(payment: Payment): Promise<Paper> {
  await payment.load('student')
  await payment.load('allocations', (each) => each.preload('invoice').orderBy('id'))
  const { amount, method, receivedOn, reversedOn } = payment
  const present = await presentParties(payment.studentId)
  const own = payment.parts.find(({ invoice }) => invoice.accountId === payment.accountId)

  return {
    name: payment.receiptNumber ?? `Receipt ${receivedOn}`,
    document: {
      ...letterhead(own?.invoice ?? present),
      title: `Receipt for ${formatMoney(amount)}`,
      stamp: reversedOn ? 'Reversed' : undefined,
      blocks: [
        facts(
          ['Issued to', (own?.invoice ?? present).payerName],
          ['Account of', payment.student?.name ?? ERASED],
          [
            'Received',
            formatDate(receivedOn),
            payment.receiptNumber && `Receipt ${payment.receiptNumber}`,
          ],
          ['Paid by', METHOD_WORDS[method], payment.reference]
        ),
        ...(reversedOn ? [reversal(reversedOn, payment.reversalReason)] : uses(payment)),
      ],
    },
  }
}

function reversal(day: string, reason: string | null): PdfBlock {
  const words = `This payment was reversed on ${formatDate(day)}, so it pays for nothing.`
  return { kind: 'text', text: reason ? `${words}\nReason: ${reason}` : words }
}

function uses({ parts, unapplied, refunded, amount }: Payment): PdfBlock[] {
  const rows = [
    ...parts.map((part) => ({ text: `Invoice ${part.invoice.reference}`, amount: part.amount })),
    { text: 'Kept as credit', amount: unapplied },
    { text: 'Since refunded', amount: refunded },
  ]

  return [
    {
      kind: 'table',
      columns: [
        { title: 'Towards', grow: true },
        { title: 'Amount', numeric: true },
      ],
      rows: rows.filter((row) => row.amount > 0).map((row) => [row.text, formatMoney(row.amount)]),
    },
    { kind: 'totals', rows: [totalRow('Received with thanks', amount, true)] },
  ]
}
