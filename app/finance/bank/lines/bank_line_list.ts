import { BaseTransformer } from '@adonisjs/core/transformers'
import { nameSql, type Person, person } from '#core'
import { can, column, currencyDecimals, currentActor, filter, List, majorUnits } from '#shared'
import type BankLine from './bank_line.js'
import { BANK_LINE_STATUSES, type BankLineStatus } from './bank_line.js'

export type BankLineData = {
  id: string
  bookedOn: string
  /** In the minor units of `currency`, which has `currencyDecimals`. */
  amount: number
  currency: string
  currencyDecimals: number
  /** Not in the centre's currency, so it cannot be matched. */
  foreign: boolean
  payerName: string | null
  description: string | null
  status: BankLineStatus
  doubt: BankLine['doubt']
  paymentId: string | null
  /** Matching recorded the payment, and did not only point at one. */
  madePayment: boolean
  student: Person | null
  can: { match: boolean; setAside: boolean; undo: boolean }
}

export class BankLineTransformer extends BaseTransformer<BankLine> {
  toObject(): BankLineData {
    const line = this.resource
    const mayChange = can(currentActor(), 'bank.manage')
    const isOpen = line.status === 'UNMATCHED'

    return {
      ...this.pick(line, [
        'id',
        'bookedOn',
        'amount',
        'currency',
        'foreign',
        'payerName',
        'description',
        'status',
        'doubt',
        'paymentId',
        'madePayment',
      ]),
      currencyDecimals: currencyDecimals(line.currency),
      student: person(line.student),
      can: {
        match: mayChange && isOpen && !line.foreign,
        setAside: mayChange && isOpen,
        undo: mayChange && !isOpen,
      },
    }
  }
}

export const bankLineList = new List<typeof BankLine, BankLineData>({
  name: 'bank-lines',
  transformer: BankLineTransformer,
  details: (query) => query.preload('student'),
  filters: {
    status: filter.oneOf(BANK_LINE_STATUSES, 'status'),
    paymentId: filter.id('payment_id'),
    ...filter.dateRange('booked_on'),
  },
  sorts: { bookedOn: 'booked_on', amount: 'amount' },
  defaultSort: '-bookedOn',
  search: ['payer_name', 'description', nameSql('bank_lines.student_id')],
  columns: [
    column.date('Booked', (line) => line.bookedOn),
    column.text('Payer', (line) => line.payerName),
    column.text('Description', (line) => line.description),
    column.number('Amount', (line) => Number(majorUnits(line.amount, line.currency))),
    column.text('Currency', (line) => line.currency),
    column.choice('Status', (line) => line.status),
    column.text('Student', (line) => line.student?.name),
  ],
})
