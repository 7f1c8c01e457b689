import { DATED_LEDGER, type LedgerKind, type Period } from '#finance'
import { sql } from '#shared'
import { divide } from '../figures/steps.js'

/** closing = opening + broughtForward + invoiced − credited − voided − received + refunded, with tax. */
export type Movements = {
  opening: number
  /** Opening balances owed, less those in credit. They are in none of the figures below. */
  broughtForward: number
  invoiced: number
  credited: number
  voided: number
  /** Less payments that were reversed. */
  received: number
  /** Less refunds that were reversed. */
  refunded: number
  closing: number
}

export type MovementsData = Period & { months: (Movements & { month: string })[]; total: Movements }

type Kind = LedgerKind | 'BROUGHT_FORWARD'
type Sum = { month: string | null; kind: Kind; amount: number }

export const KIND_SQL = `case when brought_forward then 'BROUGHT_FORWARD' else kind end`

/** The entries that each figure counts. The list of entries filters by the same. */
export const MOVEMENT_KINDS = {
  broughtForward: ['BROUGHT_FORWARD'],
  invoiced: ['INVOICE'],
  credited: ['CREDIT_NOTE'],
  voided: ['VOID'],
  received: ['PAYMENT', 'PAYMENT_REVERSED'],
  refunded: ['REFUND', 'REFUND_REVERSED'],
} satisfies Record<string, Kind[]>

/** How what families owe moved, read from the ledger alone. */
export async function movements(period: Period): Promise<MovementsData> {
  const sums = await sql<Sum>(
    `select case when day >= :from then to_char(day, 'YYYY-MM') end as month,
       ${KIND_SQL} as kind,
       sum(amount)::bigint as amount
     from (${DATED_LEDGER}) as entry where day <= :to group by 1, 2`,
    period
  )
  const opening = total(sums.filter(({ month }) => month === null))

  let balance = opening
  const months = divide(period, 'MONTH').map(({ from }) => {
    const month = from.slice(0, 7)
    const moved = after(
      balance,
      sums.filter((sum) => sum.month === month)
    )
    balance = moved.closing
    return { month, ...moved }
  })
  const within = sums.filter(({ month }) => month !== null)
  return { ...period, months, total: after(opening, within) }
}

function total(sums: Sum[]): number {
  return sums.reduce((all, { amount }) => all + amount, 0)
}

function after(opening: number, sums: Sum[]): Movements {
  const of = (kinds: Kind[]): number => total(sums.filter(({ kind }) => kinds.includes(kind)))
  return {
    opening,
    broughtForward: of(MOVEMENT_KINDS.broughtForward),
    invoiced: of(MOVEMENT_KINDS.invoiced),
    credited: 0 - of(MOVEMENT_KINDS.credited),
    voided: 0 - of(MOVEMENT_KINDS.voided),
    received: 0 - of(MOVEMENT_KINDS.received),
    refunded: of(MOVEMENT_KINDS.refunded),
    closing: opening + total(sums),
  }
}
