import { DateTime } from 'luxon'
import { invalid, isCalendarDate } from '#shared'
import { datesOf, lastDateOf, readRule } from './recurrence.js'

/** Documented in docs/staff.md. */
const MOST_YEARS = 5
const MOST_SESSIONS = 1000
const LIMITS = `${MOST_YEARS} years and ${MOST_SESSIONS.toLocaleString('en')} sessions`

type Wanted = { rrule: string; startsOn: string; endsOn?: string; startTime: string }

/**
 * A schedule's dates, closed or not. COUNT and UNTIL come back as `endsOn`, so that a schedule has
 * one end, which can be moved, and can be split without counting again.
 */
export function seriesDates(wanted: Wanted): { rrule: string; endsOn: string; dates: string[] } {
  const { startsOn, endsOn, startTime } = wanted
  const rule = readRule(wanted.rrule)
  if (endsOn && endsOn < startsOn)
    throw invalid('endsOn', 'The last day cannot be before the first.')

  const end = [endsOn, lastDateOf(rule, startTime)].filter(Boolean).toSorted()[0]
  if (!end && !rule.count) {
    throw invalid('endsOn', `A schedule needs a last day. The limit is ${LIMITS}.`)
  }

  const horizon = DateTime.fromISO(startsOn, { zone: 'utc' })
    .plus({ years: MOST_YEARS })
    .toISODate()!
  const endsInTime = end !== undefined && end <= horizon
  const dates = datesOf(rule, startsOn, endsInTime ? end : horizon)
  const isCounted = dates.length === rule.count
  const last = isCounted ? dates.at(-1)! : end

  if (dates.length > MOST_SESSIONS || !(isCounted || endsInTime) || !isCalendarDate(last!)) {
    throw invalid(endsOn ? 'endsOn' : 'rrule', `This schedule is too long. The limit is ${LIMITS}.`)
  }
  if (dates.length === 0)
    throw invalid('rrule', 'No date from the first day to the last fits this rule.')
  return { rrule: rule.pattern, endsOn: last!, dates }
}
