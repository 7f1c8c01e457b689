import { conflict, formatMoney, listener, signal, today, transaction } from '#shared'
import { lockPayment } from '../../payments/locks.js'
import Payment from '../../payments/payment.js'
import { type PaidFor, receivePayment } from '../../payments/record_payment.js'
import { reversePayment } from '../../payments/reverse_payment.js'
import BankLine from '../lines/bank_line.js'

// A line is locked before any account.

/** Records the line as a payment by transfer. */
export function matchLine(found: BankLine, paidFor: PaidFor): Promise<BankLine> {
  return transaction(async () => {
    const line = await lockToMatch(found)
    const payment = await receivePayment(paidFor, {
      amount: line.amount,
      method: 'TRANSFER',
      // Not the bank's words: they can name the payer, whom another guardian should not learn of.
      reference: 'Bank statement',
      receivedOn: line.bookedOn < today() ? line.bookedOn : today(),
    })
    return matched(line, payment, true)
  })
}

/** Says that the line is a payment which was recorded by hand, so that it is not counted twice. */
export function linkLine(found: BankLine, given: Payment): Promise<BankLine> {
  return transaction(async () => {
    const line = await lockToMatch(found)
    const payment = await lockPayment(given)
    payment.requireStanding('paymentId')
    if (payment.amount !== line.amount) {
      const message = `That payment is of ${formatMoney(payment.amount)}, and this line of ${formatMoney(line.amount)}.`
      throw conflict('OTHER_AMOUNT', message, 'paymentId')
    }
    return matched(line, payment, false)
  })
}

/** For money that is not a family's fees. */
export function setAside(found: BankLine): Promise<BankLine> {
  return transaction(async () => {
    const line = await found.locked()
    if (line.status === 'MATCHED') throw alreadyDealtWith()
    return save(line.merge({ status: 'SET_ASIDE' }), 'set_aside')
  })
}

/** Makes the line unmatched again, and reverses the payment if matching recorded it. */
export function reopenLine(found: BankLine): Promise<BankLine> {
  return transaction(async () => {
    const line = await found.locked()
    if (line.madePayment) {
      const payment = await Payment.findOrFail(line.paymentId)
      await reversePayment(payment, 'A bank transfer was matched here by mistake')
    }
    return reopened(line)
  })
}

export const reopenOnReversal = listener('bank.reopen', 'payment.reversed', async (payment) => {
  const line = await BankLine.query().where('paymentId', payment.paymentId).forUpdate().first()
  if (line) await reopened(line)
})

async function lockToMatch(found: BankLine): Promise<BankLine> {
  const line = await found.locked()
  if (line.status !== 'UNMATCHED') throw alreadyDealtWith()
  if (line.foreign) {
    const message = `This line is in ${line.currency}, and is never converted. Record what it is worth by hand, and set the line aside.`
    throw conflict('OTHER_CURRENCY', message)
  }
  return line
}

function alreadyDealtWith(): Error {
  return conflict('LINE_CLOSED', 'This line has been matched or set aside already.')
}

function matched(line: BankLine, payment: Payment, madePayment: boolean): Promise<BankLine> {
  const { id: paymentId, studentId } = payment
  return save(line.merge({ status: 'MATCHED', paymentId, studentId, madePayment }), 'matched')
}

function reopened(line: BankLine): Promise<BankLine> {
  if (line.status === 'MATCHED') line.doubt = 'WAS_UNDONE'
  line.merge({ status: 'UNMATCHED', paymentId: null, studentId: null, madePayment: false })
  return save(line, 'reopened')
}

function save(line: BankLine, verb: string): Promise<BankLine> {
  signal('bank.read')
  return line.saveAs(verb)
}
