import type { AbsencePolicy, FeeKind, FeePlanData, StudentFeesData } from '#finance'
import type { Formats } from './formats'
import { counted } from './labels'

export const FEE_KIND_LABELS: Record<FeeKind, string> = {
  WEEKLY: 'Every week',
  MONTHLY: 'Every month',
  TERM: 'Every term',
  ANNUAL: 'Every year',
  ONE_OFF: 'Once',
  PER_SESSION: 'Per session attended',
  PACK: 'Prepaid pack of sessions',
}

export const ABSENCE_POLICY_LABELS: Record<AbsencePolicy, string> = {
  FREE: 'Absences are free',
  CHARGE_UNEXCUSED: 'Absences are charged unless excused',
  CHARGE_ALL: 'All absences are charged',
}

/** "£96.00 a month, plus 20% tax". */
export function priceInWords(plan: FeePlanData, { money }: Formats): string {
  const unit = {
    WEEKLY: 'a week',
    MONTHLY: 'a month',
    TERM: 'a term',
    ANNUAL: 'a year',
    ONE_OFF: 'once',
    PER_SESSION: 'a session',
    PACK: `for ${sessionsInWords(plan.packSessions)}`,
  }[plan.kind]
  const tax = plan.taxPercent > 0 ? `, ${taxInWords(plan)}` : ''
  return `${money(plan.amount)} ${unit}${tax}`
}

function taxInWords({
  taxPercent,
  taxInclusive,
}: {
  taxPercent: number
  taxInclusive: boolean
}): string {
  return `${taxInclusive ? 'including' : 'plus'} ${taxPercent}% tax`
}

export function countsSessions(kind: FeeKind | undefined): boolean {
  return kind === 'PER_SESSION' || kind === 'PACK'
}

export function sessionsInWords(count: number): string {
  return counted(count, 'session')
}

export function packBalanceInWords({ bought, balance }: StudentFeesData['packs'][number]): string {
  if (balance < 0) return `${sessionsInWords(-balance)} to pay for`
  return bought === 0 ? 'Not billed yet' : `${sessionsInWords(balance)} left`
}

export function datesInWords(
  { startsOn, endsOn }: { startsOn: string; endsOn: string | null },
  { date }: Formats
): string {
  return endsOn ? `${date(startsOn)} to ${date(endsOn)}` : `From ${date(startsOn)}`
}
