import { type Column, column } from '#shared'
import type { ReportUnit } from './report.js'

export function unitColumn<Row>(
  { label, unit }: { label: string; unit: ReportUnit },
  value: (row: Row) => number | null | undefined
): Column<Row> {
  if (unit === 'MONEY') return column.money(label, value)
  return column.number(label + { COUNT: '', MINUTES: ' (minutes)', PERCENT: ' (%)' }[unit], value)
}
