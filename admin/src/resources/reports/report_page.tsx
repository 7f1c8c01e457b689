import { ChartColumn } from 'lucide-react'
import type { ReactElement } from 'react'
import type { ReportData } from '#reporting'
import { EmptyState } from '~admin/kit/empty_state'
import { Figure } from '~admin/kit/figure'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { FigureTable, type Line } from './figure_table'
import { PeriodBar, usePeriod } from './period'
import { ReportFrame } from './report_frame'
import { isBlank, Trend, useTrendLines } from './trend'
import { rowsPath, useReport, useView } from './use_report'
import { STEP_LABELS, useWording } from './wording'

export default function ReportPage(): ReactElement {
  const { name, isWeekly } = useView()
  const period = usePeriod(isWeekly)

  return (
    <ReportFrame name={name}>
      <PeriodBar period={period} exports={`/reports/${name}`} />
      <Loaded query={useReport(name, period)}>
        {(report) =>
          isBlank(report) ? (
            <Panel>
              <EmptyState
                icon={ChartColumn}
                title="There is nothing to count on these days"
                hint="Choose other days above."
              />
            </Panel>
          ) : (
            <Figures report={report} />
          )
        }
      </Loaded>
    </ReportFrame>
  )
}

function Figures({ report }: { report: ReportData }): ReactElement {
  const { name, headline, chart } = useView()
  const wording = useWording()
  const { figures, groups, headings, step } = report
  const figureCalled = (wanted: string): ReportData['figures'][number] =>
    figures.find((figure) => figure.name === wanted)!

  const total: Line = {
    label: 'Whole period',
    values: report.total,
    rowsOf: (figure) => rowsPath(name, figure, report),
  }
  const charted = Object.keys(chart.series).map(figureCalled)
  const by = STEP_LABELS[step]

  return (
    <>
      <div className="figure-row">
        {headline.map(figureCalled).map((figure) => (
          <Figure key={figure.name} label={figure.label} to={total.rowsOf(figure.name)}>
            {wording.value(report.total[figure.name], figure.unit)}
          </Figure>
        ))}
      </div>
      <Panel
        title={`${charted.length > 1 ? 'Trend' : charted[0]!.label} by ${by.toLowerCase()}`}
        flush
      >
        <div className="panel-body">
          <Trend name={name} report={report} height={240} />
        </div>
        <FigureTable by={by} figures={figures} lines={useTrendLines(name, report)} total={total} />
      </Panel>
      {groups.length > 0 && (
        <Panel title={`By ${headings.group!.toLowerCase()}`} flush>
          <FigureTable
            by={headings.group!}
            figures={figures}
            lines={groups.map((group) => ({
              label: group.name,
              values: group.values,
              rowsOf: (figure) => rowsPath(name, figure, report, group.id),
            }))}
          />
        </Panel>
      )}
    </>
  )
}
