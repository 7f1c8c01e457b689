import { datesOf, lastDateOf, type Period, readRule } from '#academic'
import { formatDate, Refusal, today } from '#shared'
import type { Findings } from '../imports/findings.js'
import { tooLarge } from '../imports/too_large.js'
import type { CalendarEvent } from './calendar_events.js'
import { daysFrom, spanOf, valuesOf, wallClock } from './event_days.js'

/** Documented in docs/imports.md. */
const YEARS_AHEAD = 2
const MOST = { events: 5000, repeating: 200, closures: 5000 }

export type ImportedClosure = Period & { eventUid: string | null }

const textOf = (event: CalendarEvent, name: string): string =>
  String(valuesOf(event, name)[0] ?? '')
    .replaceAll(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, 200)
    .toWellFormed()
const datesIn = (event: CalendarEvent, name: string): string[] =>
  valuesOf(event, name).map((value) => wallClock([value].flat()[0]).toISODate())
const isOverride = ({ component }: CalendarEvent): boolean => component.hasProperty('recurrence-id')
const isRepeating = ({ component }: CalendarEvent): boolean => component.hasProperty('rrule')

/** One closure for each event, and for each date of a repeating one. Identical ones count once. */
export function readClosures(events: CalendarEvent[], findings: Findings): ImportedClosure[] {
  requireAtMost(events.length, MOST.events, 'events')
  requireAtMost(events.filter(isRepeating).length, MOST.repeating, 'repeating events')

  const uidOf = (event: CalendarEvent): string =>
    `${event.file}:${textOf(event, 'uid') || `line ${event.row}`}`
  const closures = new Map<string, ImportedClosure>()

  for (const related of Map.groupBy(events, uidOf).values()) {
    const family = familyOf(related)
    for (const event of related) {
      for (const closure of orProblem(event, findings, () => closuresOf(event, family, findings))) {
        const key = identityOf(closure)
        if (closures.has(key)) findings.note(event, 'An event that is listed twice counts once.')
        else closures.set(key, closure)
      }
      requireAtMost(closures.size, MOST.closures, 'closures')
    }
  }
  return [...closures.values()].toSorted((a, b) => a.startsOn.localeCompare(b.startsOn))
}

export function identityOf({ name, startsOn, endsOn }: Period): string {
  return `${startsOn} ${endsOn} ${name.normalize().toLowerCase()}`
}

/** What the events that share a UID say about one another. */
type Family = { name: string; latest: number; replaced: string[] }

function familyOf(related: CalendarEvent[]): Family {
  const masters = related.filter((event) => !isOverride(event))
  const replaced = related.flatMap((event) =>
    orProblem(event, null, () => datesIn(event, 'recurrence-id'))
  )
  return {
    name: masters[0] ? textOf(masters[0], 'summary') : '',
    latest: Math.max(...masters.map(sequenceOf)),
    replaced,
  }
}

function sequenceOf(event: CalendarEvent): number {
  return Number(textOf(event, 'sequence')) || 0
}

function closuresOf(event: CalendarEvent, family: Family, findings: Findings): ImportedClosure[] {
  const leaveOut = (message: string): [] => {
    findings.note(event, message)
    return []
  }
  if (textOf(event, 'status').toUpperCase() === 'CANCELLED')
    return leaveOut('A cancelled event is left out.')
  if (!isOverride(event) && sequenceOf(event) < family.latest)
    return leaveOut('An event is left out because the file has a later version of it.')

  const { startsOn, days, isTimed } = spanOf(event)
  if (days === 0) return leaveOut('An event of under six hours is left out.')
  if (isTimed)
    findings.note(event, 'An event with times closes the whole of each day that it is on.')
  if (isOverride(event)) {
    datesIn(event, 'recurrence-id')
    findings.note(event, 'This event replaces one date of the repeating event with the same UID.')
  }

  const name = textOf(event, 'summary') || family.name || 'Closed'
  const eventUid = textOf(event, 'uid') || null
  const starts = isOverride(event) ? [startsOn] : startDates(event, startsOn, family, findings)
  return starts.map((date) => ({ name, eventUid, ...daysFrom(date, days) }))
}

function startDates(
  event: CalendarEvent,
  startsOn: string,
  family: Family,
  findings: Findings
): string[] {
  const dates = new Set(datesIn(event, 'rdate'))
  if (isRepeating(event)) {
    const year = Number(today().slice(0, 4))
    const [from, to] = [`${year}-01-01`, `${year + YEARS_AHEAD}-12-31`]
    findings.note(
      event,
      `A repeating event is imported from ${formatDate(from)} to ${formatDate(to)}. Import the file again next year to go further.`
    )

    // An event's own start is always one of its dates, even if its rule would not give it.
    if (startsOn >= from && startsOn <= to) dates.add(startsOn)
    for (const property of event.component.getAllProperties('rrule')) {
      const text = property.toICALString().replace(/^.*:/, '')
      const rule = readRule(text.replaceAll(/BY(HOUR|MINUTE|SECOND)=[^;]*/g, ''))
      const last = [lastDateOf(rule) ?? to, to].toSorted()[0]!
      for (const date of datesOf(rule, startsOn, last, from)) dates.add(date)
    }
  } else dates.add(startsOn)

  return [...dates.difference(new Set([...datesIn(event, 'exdate'), ...family.replaced]))]
}

function orProblem<T>(event: CalendarEvent, findings: Findings | null, read: () => T[]): T[] {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    findings?.problem(event, error.message, { value: textOf(event, 'summary') || undefined })
    return []
  }
}

function requireAtMost(count: number, most: number, what: string): void {
  if (count <= most) return
  const message = `This calendar is too large: the limit is ${most.toLocaleString('en')} ${what}.`
  throw tooLarge(message)
}
