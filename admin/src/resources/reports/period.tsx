import { Select } from 'antd'
import { Fragment, type ReactElement } from 'react'
import { ExportMenu } from '~admin/kit/grid/export_menu'
import { dateFilters } from '~admin/kit/grid/filters'
import { useGridState } from '~admin/kit/grid/grid_state'
import { apiUrl } from '~client/api'
import { addDays } from '~client/formats'
import { useFormats } from '~client/identity'
import { monthStart } from '~client/months'

export type Period = { from: string; to: string }

/** Six calendar months, or twelve weeks from a Monday, of which the last is still running. */
export function periodUpTo(to: string, isWeekly = false): Period {
  const sinceMonday = (new Date(to).getUTCDay() + 6) % 7
  return { from: isWeekly ? addDays(to, -sinceMonday - 77) : monthStart(to, -5), to }
}

function usualPeriods(today: string): Record<string, Period> {
  const months = (offset: number, count: number): Period => ({
    from: monthStart(today, offset),
    to: addDays(monthStart(today, offset + count), -1),
  })
  const sinceJanuary = Number(today.slice(5, 7)) - 1

  return {
    'Last 7 days': { from: addDays(today, -6), to: today },
    'This month': { from: monthStart(today), to: today },
    'Last month': months(-1, 1),
    'Last 12 weeks': periodUpTo(today, true),
    'Last quarter': months(-(sinceJanuary % 3) - 3, 3),
    'Last 6 months': periodUpTo(today),
    'Last 12 months': { from: monthStart(today, -11), to: today },
    'Last year': months(-sinceJanuary - 12, 12),
  }
}

/** The days in the address, or else those up to the centre's today. */
export function usePeriod(isWeekly = false): Period {
  const today = useFormats().today()
  const given = Object.entries(useGridState(['from', 'to']).narrowing)
  const { to = today, from } = Object.fromEntries(given.filter(([, text]) => isDate(text)))
  return from ? { from, to } : periodUpTo(to, isWeekly)
}

function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text))
}

/** With `exports`, a report's path, it also offers that report as a file. */
export function PeriodBar({ period, exports }: { period: Period; exports?: string }): ReactElement {
  const { change } = useGridState([])
  const usual = usualPeriods(useFormats().today())
  const chosen = Object.keys(usual).find(
    (name) => usual[name]!.from === period.from && usual[name]!.to === period.to
  )

  return (
    <div className="row">
      <Select
        aria-label="Period"
        placeholder="Other days"
        style={{ width: 160 }}
        options={Object.keys(usual).map((value) => ({ value }))}
        value={chosen}
        onChange={(name) => change(usual[name]!)}
      />
      {dateFilters.map(({ name, render }) => (
        // The fields keep what is typed in them, so a usual period has to make them anew.
        <Fragment key={`${name} ${chosen}`}>
          {render(period[name as keyof Period], (value) => change({ ...period, [name]: value }))}
        </Fragment>
      ))}
      {exports && <ExportMenu exportUrl={(format) => apiUrl(exports, { ...period, format })} />}
    </div>
  )
}
