import { currentUser } from '#core'
import type { Period } from '#finance'
import { cached, sql } from '#shared'
import { bindingsFor, conditionOf, type Report, spansSql, talliesOf } from './report.js'

/** By the name of the figure. A percentage of nothing is `null`. */
export type ReportValues = Record<string, number | null>

export type ReportGroup = { id: string; name: string; values: ReportValues }

export type Tallied = Period & { values: ReportValues; groups: ReportGroup[] }

type Row = { place: number; group_id: string | null; group_name: string; tallies: number[] }

const PERIODS = spansSql(`select * from unnest(:firsts::date[], :lasts::date[])
  with ordinality as given (first_day, last_day, place)`)

// With the dates in plain sight, the planner knows how much of a table they cover.
const ONE_PERIOD = spansSql(
  'select (:firsts::date[])[1] as first_day, (:lasts::date[])[1] as last_day, 1 as place'
)

/** A report's figures for each period, as the signed-in user reaches them. */
export function tally(report: Report, periods: Period[], byGroup = false): Promise<Tallied[]> {
  const isGrouped = byGroup && report.headings.group !== undefined
  const key = ['report', report.name, periods, isGrouped]

  return cached({ ...report, key }, async () => {
    const rows = await sql<Row>(tallySql(report, periods.length, isGrouped), {
      ...bindingsFor(report, currentUser()),
      firsts: periods.map(({ from }) => from),
      lasts: periods.map(({ to }) => to),
    })
    const rowsByPlace = Map.groupBy(rows, ({ place }) => place)

    return periods.map((period, index) => {
      const [all, ...groups] = rowsByPlace.get(index + 1)!
      return {
        ...period,
        values: valuesOf(report, all!),
        groups: groups.map((row) => ({
          id: row.group_id!,
          name: row.group_name,
          values: valuesOf(report, row),
        })),
      }
    })
  })
}

function tallySql(report: Report, periods: number, isGrouped: boolean): string {
  const tallies = talliesOf(report).map(([name, { sum }]) => {
    const total = sum ? `sum("${sum}")` : 'count(*)'
    return `coalesce(${total} filter (where ${conditionOf(report, name)}), 0)`
  })
  const group = isGrouped ? 'group_id, group_name' : 'null as group_id, null as group_name'

  return `select span.place::integer, figures.* from ${periods > 1 ? PERIODS : ONE_PERIOD}, lateral (
      select ${group}, to_json(array[${tallies.join(', ')}]) as tallies from (${report.rows}) as fact
      ${isGrouped ? 'group by rollup ((group_id, group_name))' : ''}) as figures
    order by span.place, group_id is not null, length(substring(group_name from '^[0-9]+')),
      group_name, group_id`
}

function valuesOf(report: Report, { tallies }: Row): ReportValues {
  const byName = new Map(talliesOf(report).map(([name], index) => [name, tallies[index]!]))

  return Object.fromEntries(
    Object.entries(report.figures).map(([name, figure]) => [
      name,
      'share' in figure
        ? percent(byName.get(figure.share[0])!, byName.get(figure.share[1])!)
        : byName.get(name)!,
    ])
  )
}

/** Rounded, but never up to 100. */
function percent(part: number, whole: number): number | null {
  if (whole === 0) return null
  return Math.min(Math.round((100 * part) / whole), part < whole ? 99 : Infinity)
}
