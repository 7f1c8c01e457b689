// The rules for payments (docs/staff.md) in plain objects, sharing no code with the product. Records are
// keyed by the test's own names. Each step changes `books`, and answers whether it was accepted.

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0)
const on = (payment, invoice) => payment.parts[invoice] ?? 0

export const emptyBooks = (threshold) => ({ threshold, invoices: {}, payments: {}, refunds: {} })

function refunds(books, payment, status) {
  const own = Object.values(books.refunds).filter((each) => each.payment === payment)
  return sum(own.filter((each) => each.status === status).map(({ amount }) => amount))
}

function due(books, name) {
  const { total, credited, isVoid } = books.invoices[name]
  const paid = sum(Object.values(books.payments).map((payment) => on(payment, name)))
  return isVoid ? 0 : total - credited - paid
}

function unused(books, name) {
  const { amount, parts, isReversed } = books.payments[name]
  return isReversed ? 0 : amount - sum(Object.values(parts)) - refunds(books, name, 'COMPLETED')
}

const free = (books, name) => Math.max(0, unused(books, name) - refunds(books, name, 'PENDING'))

function put(books, payment, invoice, most) {
  const amount = Math.min(most, due(books, invoice))
  const { parts } = books.payments[payment]
  if (amount > 0) parts[invoice] = (parts[invoice] ?? 0) + amount
  return amount
}

function payOldestFirst(books, payment, invoices) {
  const byAge = invoices.toSorted((a, b) => books.invoices[a].day - books.invoices[b].day)
  return sum(byAge.map((invoice) => put(books, payment, invoice, free(books, payment))))
}

function releaseExcess(books, invoice, excess) {
  for (const payment of Object.values(books.payments).reverse()) {
    const amount = Math.min(on(payment, invoice), excess)
    if (amount > 0) payment.parts[invoice] -= amount
    excess -= amount
  }
}

function makeRefund(books, refund) {
  const { parts } = books.payments[refund.payment]
  let short = Math.max(0, refund.amount - unused(books, refund.payment))
  for (const invoice of Object.keys(parts).reverse()) {
    const amount = Math.min(parts[invoice], short)
    parts[invoice] -= amount
    short -= amount
    refund.cameOff[invoice] = amount
    if (refund.withCreditNote) books.invoices[invoice].credited += amount
  }
  refund.status = 'COMPLETED'
}

const anyVoid = (books, invoices) => invoices.some((name) => books.invoices[name].isVoid)

export const STEPS = {
  issue(books, { name, student, total, day }) {
    books.invoices[name] = { student, total, day, credited: 0, isVoid: false }
    for (const [payment, { student: home }] of Object.entries(books.payments)) {
      if (home === student) put(books, payment, name, free(books, payment))
    }
    return true
  },

  pay(books, { name, student, amount, invoices }) {
    if (invoices && anyVoid(books, invoices)) return false
    books.payments[name] = { student, amount, parts: {}, isReversed: false }
    const own = Object.keys(books.invoices).filter((id) => books.invoices[id].student === student)
    payOldestFirst(books, name, invoices ?? own)
    return true
  },

  spend: (books, { payment, invoices }) =>
    !anyVoid(books, invoices) && payOldestFirst(books, payment, invoices) > 0,

  credit(books, { invoice: name, amount }) {
    const invoice = books.invoices[name]
    if (invoice.isVoid || invoice.credited + amount > invoice.total) return false
    releaseExcess(books, name, Math.max(0, amount - due(books, name)))
    invoice.credited += amount
    return true
  },

  void(books, { invoice }) {
    releaseExcess(books, invoice, Infinity)
    books.invoices[invoice].isVoid = true
    return true
  },

  refund(books, { name, payment, amount, withCreditNote }) {
    const asked = amount + refunds(books, payment, 'COMPLETED') + refunds(books, payment, 'PENDING')
    if (books.payments[payment].isReversed || asked > books.payments[payment].amount) return false
    books.refunds[name] = { payment, amount, withCreditNote, status: 'PENDING', cameOff: {} }
    if (asked <= books.threshold) makeRefund(books, books.refunds[name])
    return true
  },

  decide(books, { refund: name, decision }) {
    const refund = books.refunds[name]
    if (refund.status !== 'PENDING') return false
    if (decision === 'REJECTED') refund.status = 'REJECTED'
    else if (books.payments[refund.payment].isReversed) refund.status = 'FAILED'
    else makeRefund(books, refund)
    return true
  },

  reverseRefund(books, { refund: name }) {
    const refund = books.refunds[name]
    if (refund.status !== 'COMPLETED') return refund.status === 'REVERSED'
    refund.status = 'REVERSED'
    for (const [invoice, amount] of Object.entries(refund.cameOff)) {
      put(books, refund.payment, invoice, amount)
    }
    return true
  },

  reversePayment(books, { payment }) {
    if (refunds(books, payment, 'COMPLETED') > 0) return false
    Object.assign(books.payments[payment], { isReversed: true, parts: {} })
    return true
  },
}

/** What the API should show. Payments are in the order that they were recorded. */
export function figuresOf(books, students) {
  const [invoices, payments] = [Object.entries(books.invoices), Object.entries(books.payments)]
  const total = (records, student, figure) =>
    sum(records.filter(([, each]) => each.student === student).map(([id]) => figure(books, id)))
  const balances = students.map((id) => total(invoices, id, due) - total(payments, id, unused))

  return {
    invoices: Object.fromEntries(
      invoices.map(([id, each]) => [id, [due(books, id), each.credited]])
    ),
    payments: payments.map(([id, { parts }]) => ({
      id,
      credit: unused(books, id),
      parts: Object.entries(parts).filter(([, amount]) => amount > 0),
    })),
    refunds: Object.fromEntries(Object.entries(books.refunds).map(([id, r]) => [id, r.status])),
    balances,
    ledgers: balances,
  }
}
