import { nameSql, type Person } from '#core'
import {
  DATED_LEDGER,
  LEDGER_KINDS,
  LedgerEntry,
  type LedgerKind,
  type PaymentMethod,
} from '#finance'
import { column, filter, List, type Query, readingFrom } from '#shared'
import { KIND_SQL, MOVEMENT_KINDS } from './movements.js'

export type DatedEntryData = {
  id: string
  /** That of its document. `createdAt` is when it was entered. */
  date: string
  kind: LedgerKind
  reference: string | null
  method: PaymentMethod | null
  /** It enters or cancels an opening balance. */
  broughtForward: boolean
  student: Person | null
  /** Positive if it adds to what is owed. */
  amount: number
  createdAt: string
}

const NAMED_ENTRIES = `
  select entry.*, account.student_id, ${nameSql('account.student_id')} as student_name
  from (${DATED_LEDGER}) as entry join student_accounts as account on account.id = entry.account_id`

class DatedEntryTransformer {
  constructor(private readonly entry: LedgerEntry) {}

  toObject(): DatedEntryData {
    const { id, kind, amount, createdAt, $extras: row } = this.entry
    return {
      id,
      date: row.day,
      kind,
      reference: row.reference,
      method: row.method,
      broughtForward: row.brought_forward,
      student: row.student_id && { id: row.student_id, name: row.student_name.trim() },
      amount,
      createdAt: createdAt.toISOString(),
    }
  }
}

export function datedEntries(query = LedgerEntry.query()): Query<typeof LedgerEntry> {
  return readingFrom<typeof LedgerEntry>(query, NAMED_ENTRIES)
}

export const entryList = new List<typeof LedgerEntry, DatedEntryData>({
  name: 'ledger',
  transformer: DatedEntryTransformer,
  details: datedEntries,
  filters: {
    kind: filter.oneOf(LEDGER_KINDS, 'kind'),
    figure: filter.oneOf(
      Object.keys(MOVEMENT_KINDS) as (keyof typeof MOVEMENT_KINDS)[],
      (query, name) => query.whereRaw(`${KIND_SQL} = any(?)`, [MOVEMENT_KINDS[name]])
    ),
    ...filter.dateRange('day'),
  },
  sorts: { date: '(day, position)', student: 'student_name', amount: 'amount' },
  defaultSort: '-date',
  search: ['reference', 'student_name'],
  columns: [
    column.date('Date', ({ date }) => date),
    column.choice('Entry', ({ kind }) => kind),
    column.text('Reference', ({ reference }) => reference),
    column.choice('Method', (entry) => (entry.broughtForward ? 'BROUGHT_FORWARD' : entry.method)),
    column.text('Account', ({ student }) => student?.name ?? 'Erased'),
    column.money('Amount', ({ amount }) => amount),
    column.instant('Entered', ({ createdAt }) => createdAt),
  ],
})
