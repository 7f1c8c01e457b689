import { lazy, type ReactElement, Suspense } from 'react'
import type { MovementsData } from '#reporting'
import { LinkButton } from '~admin/kit/link_button'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { addDays } from '~client/formats'
import { monthStart } from '~client/months'
import { useApi } from '~client/use_api'
import { FigureTable } from '../figure_table'
import { type Period, PeriodBar, usePeriod } from '../period'
import { ReportFrame } from '../report_frame'
import { useWording } from '../wording'
import { MOVEMENT_LABELS } from './movement_labels'

const TrendChart = lazy(() => import('../trend_chart'))

/** A balance is made of every entry up to its day. */
function entriesBehind(figure: string, { from, to }: Period): string {
  if (figure === 'opening') return `/reports/ledger/rows?to=${addDays(from, -1)}`
  if (figure === 'closing') return `/reports/ledger/rows?to=${to}`
  return `/reports/ledger/rows?${new URLSearchParams({ figure, from, to })}`
}

export default function MovementsPage(): ReactElement {
  const period = usePeriod()
  const query = useApi('GET /reports/movements', { query: period }, { live: 'invoices.read' })

  return (
    <ReportFrame name="ledger">
      <PeriodBar period={period} exports="/reports/movements" />
      <Loaded query={query}>{(report) => <Months report={report} />}</Loaded>
      <p className="muted">
        Invoiced less credited and voided is the income report’s figure with tax. What is owed at
        the end is that day’s aged debt.
      </p>
    </ReportFrame>
  )
}

function Months({ report }: { report: MovementsData }): ReactElement {
  const wording = useWording()
  const { from, to, months, total } = report
  const figures = Object.entries(MOVEMENT_LABELS)
    .filter(([name]) => name !== 'broughtForward' || months.some((each) => each.broughtForward))
    .map(([name, label]) => ({ name, label, unit: 'MONEY' as const }))

  const lines = months.map(({ month, ...values }, place) => {
    const days = {
      from: place === 0 ? from : `${month}-01`,
      to: place === months.length - 1 ? to : addDays(monthStart(month, 1), -1),
    }
    const rowsOf = (name: string): string => entriesBehind(name, days)
    return { label: wording.step(days, 'MONTH'), values, rowsOf }
  })
  const everyEntry = (
    <LinkButton to={`/reports/ledger/rows?from=${from}&to=${to}`}>Every entry</LinkButton>
  )

  return (
    <Panel title="What families owe" action={everyEntry} flush>
      <div className="panel-body">
        <Suspense fallback={<div style={{ height: 240 }} />}>
          <TrendChart
            chart={{ kind: 'line', series: { closing: 'brand' } }}
            figures={figures}
            lines={lines}
            height={240}
          />
        </Suspense>
      </div>
      <FigureTable
        by="Month"
        figures={figures}
        lines={lines}
        total={{
          label: 'Whole period',
          values: total,
          rowsOf: (name) => entriesBehind(name, report),
        }}
      />
    </Panel>
  )
}
