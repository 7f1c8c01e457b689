import { lazy, type ReactElement, Suspense } from 'react'
import type { ReportData } from '#reporting'
import { type ReportName, VIEWS } from './catalogue'
import type { Line } from './figure_table'
import { rowsPath } from './use_report'
import { useWording } from './wording'

const TrendChart = lazy(() => import('./trend_chart'))

/** A line for each of the report's days, weeks or months. */
export function useTrendLines(name: ReportName, { periods, step }: ReportData): Line[] {
  const wording = useWording()
  return periods.map((period) => ({
    label: wording.step(period, step),
    values: period.values,
    rowsOf: (figure) => rowsPath(name, figure, period),
  }))
}

type Props = { name: ReportName; report: ReportData; height: number }

/** The figures do not wait for the chart library, which is large. */
export function Trend({ name, report, height }: Props): ReactElement {
  const lines = useTrendLines(name, report)
  return (
    <Suspense fallback={<div style={{ height }} />}>
      <TrendChart
        chart={VIEWS[name].chart}
        figures={report.figures}
        lines={lines}
        height={height}
      />
    </Suspense>
  )
}

export function isBlank({ total }: ReportData): boolean {
  return Object.values(total).every((value) => !value)
}
