import { BaseModel } from '@adonisjs/lucid/orm'
import { currentUser } from '#core'
import type { Period } from '#finance'
import { column, filter, List, type Query, readingFrom } from '#shared'
import { bindingsFor, conditionOf, type Report, spansSql } from './report.js'
import { unitColumn } from './unit_column.js'

/** The report's `headings` say what each part is. */
export type ReportRowData = {
  id: string
  name: string
  /** The record's page in the console. */
  path: string | null
  date: string | null
  group: string | null
  detail: string | null
  state: string | null
  amounts: Record<string, number | null>
}

const COLUMNS = { name: 'name', date: 'day', group: 'group_name', detail: 'detail', state: 'state' }
const SPAN = spansSql('select :from::date as first_day, :to::date as last_day')

/** It has no table: `readingFrom` supplies the rows. */
class ReportRow extends BaseModel {
  static table = 'report_rows'
}

export function rowsOf(
  report: Report,
  period: Period,
  query = ReportRow.query()
): Query<typeof ReportRow> {
  const createdAt = report.headings.date ? 'fact.day' : 'span.last_day'
  return readingFrom<typeof ReportRow>(
    query,
    `select fact.*, ${createdAt} as created_at from ${SPAN}, lateral (${report.rows}) as fact`,
    { ...bindingsFor(report, currentUser()), ...period }
  )
}

export function rowList(report: Report, period: Period): List<typeof ReportRow, ReportRowData> {
  const { headings } = report
  const amounts = Object.entries(report.amounts ?? {})
  const parts = (Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).filter((part) => headings[part])

  class RowTransformer {
    constructor(private readonly record: ReportRow) {}

    toObject(): ReportRowData {
      const row = this.record.$extras
      return {
        id: row.id,
        name: row.name.trim(),
        path: row.path,
        date: row.day ?? null,
        group: row.group_name?.trim() ?? null,
        detail: row.detail ?? null,
        state: row.state ?? null,
        amounts: Object.fromEntries(amounts.map(([name]) => [name, row[name]])),
      }
    }
  }

  return new List<typeof ReportRow, ReportRowData>({
    name: `${report.name}-rows`,
    transformer: RowTransformer,
    details: (query) => rowsOf(report, period, query),
    filters: {
      // These two have chosen the rows already.
      from: filter.date(() => undefined),
      to: filter.date(() => undefined),
      figure: filter.oneOf(Object.keys(report.figures), (query, name) =>
        query.whereRaw(conditionOf(report, name))
      ),
      ...(headings.group && { group: filter.text('group_id') }),
    },
    sorts: Object.fromEntries([
      ...parts.map((part) => [part, COLUMNS[part]]),
      ...amounts.map(([name]) => [name, `"${name}"`]),
    ]),
    defaultSort: headings.date ? '-date,name' : 'name',
    search: parts.filter((part) => part !== 'date').map((part) => COLUMNS[part]),
    columns: [
      ...parts.map((part) =>
        column[part === 'date' ? 'date' : 'text']<ReportRowData>(
          headings[part]!,
          (row) => row[part]
        )
      ),
      ...amounts.map(([name, amount]) =>
        unitColumn<ReportRowData>(amount, (row) => row.amounts[name])
      ),
    ],
  })
}
