import db from '@adonisjs/lucid/services/db'
import type { User } from '#core'
import { type Aggregate, currentCentre, today } from '#shared'

/** Money is in minor units. */
export type ReportUnit = 'COUNT' | 'MONEY' | 'MINUTES' | 'PERCENT'

/** What the parts of a report's rows are called. A part with no heading is always `null`. */
export type ReportHeadings = {
  name: string
  date?: string
  group?: string
  detail?: string
  state?: string
}

/** Counts the rows where an SQL condition holds, or adds up one of their amounts. */
export type Tally = { label: string; where?: string; sum?: string }

/** One tally as a percentage of another. Its rows are those of the second. */
export type Share = { label: string; share: [part: string, whole: string] }

type Reachable = { toSQL(): { sql: string; bindings: readonly unknown[] } }

/**
 * A report states its rows once. Every figure is worked out from them, and opens those that it
 * counted, so the two cannot disagree.
 */
export type Report = Omit<Aggregate, 'key'> & {
  name: string
  /**
   * SQL for the rows of the days `span.first_day` to `span.last_day`, which are the instants from
   * `span.starts` up to `span.ends`. It selects `id`, a column for each heading and amount,
   * `day` for the date, `group_id` and `group_name` for the group, and `path`, its console page.
   */
  rows: string
  /** What the rows read as `:reachable`: a policy's query. */
  reachable?: (user: User) => Reachable
  headings: ReportHeadings
  amounts?: Record<string, { label: string; unit: ReportUnit }>
  figures: Record<string, Tally | Share>
  /** Its trend is by calendar month, however short or long the period. */
  isMonthly?: boolean
}

export function talliesOf({ figures }: Report): [string, Tally][] {
  return Object.entries(figures).filter((entry): entry is [string, Tally] => !('share' in entry[1]))
}

/** The SQL that is true of the rows behind a figure. */
export function conditionOf(report: Report, name: string): string {
  const figure = report.figures[name]!
  if ('share' in figure) return conditionOf(report, figure.share[1])
  return [figure.where ?? 'true', ...(figure.sum ? [`"${figure.sum}" <> 0`] : [])]
    .map((condition) => `(${condition})`)
    .join(' and ')
}

/** Adds the instants to SQL that selects `first_day` and `last_day`. */
export function spansSql(days: string): string {
  return `(select *, first_day::timestamp at time zone :zone as starts,
    (last_day + 1)::timestamp at time zone :zone as ends from (${days}) as days) as span`
}

export function bindingsFor({ reachable }: Report, user: User): Record<string, unknown> {
  const query = reachable?.(user).toSQL()
  return {
    zone: currentCentre().timezone,
    today: today(),
    ...(query && { reachable: db.knexRawQuery(query.sql, query.bindings as string[]) }),
  }
}

/** For a row that is no single record. It stays the same from one request to the next. */
export function idSql(...parts: string[]): string {
  return `md5(concat_ws(' ', ${parts.join(', ')}))::uuid`
}
