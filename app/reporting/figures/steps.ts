import { DateTime } from 'luxon'
import type { Period } from '#finance'

export type ReportStep = 'DAY' | 'WEEK' | 'MONTH' | 'YEAR'

/** Short enough to show a trend, and long enough for a chart on a phone. */
export function stepFor({ from, to }: Period): ReportStep {
  const days = (Date.parse(to) - Date.parse(from)) / 86_400_000 + 1
  if (days <= 14) return 'DAY'
  if (days <= 120) return 'WEEK'
  return days <= 1100 ? 'MONTH' : 'YEAR'
}

/** The calendar's days, weeks from Monday, months or years. The first and last may be cut short. */
export function divide({ from, to }: Period, step: ReportStep): Period[] {
  const unit = step.toLowerCase() as Lowercase<ReportStep>
  const parts: Period[] = []
  for (let first = from; first <= to;) {
    const end = DateTime.fromISO(first, { zone: 'utc' }).endOf(unit)
    parts.push({ from: first, to: end.toISODate()! < to ? end.toISODate()! : to })
    first = end.plus({ days: 1 }).toISODate()!
  }
  return parts
}
