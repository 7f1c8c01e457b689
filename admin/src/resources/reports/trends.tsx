import './reports.css'
import type { ReactElement, ReactNode } from 'react'
import { Link } from 'react-router'
import type { ReportData } from '#reporting'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { holds } from '~admin/shell/access'
import { useFormats, useMe } from '~client/identity'
import { type ReportName, type View, VIEWS } from './catalogue'
import { FigureTable } from './figure_table'
import { periodUpTo } from './period'
import { isBlank, Trend, useTrendLines } from './trend'
import { rowsPath, useReport } from './use_report'
import { STEP_LABELS, useWording } from './wording'

/** The figures that each card quotes. */
const QUOTED = {
  enrolment: ['atEnd', 'joined', 'left'],
  attendance: ['rate', 'absent'],
  income: ['net'],
  enquiries: ['rate', 'received'],
}

type Name = keyof typeof QUOTED

export default function Trends(): ReactNode {
  const me = useMe()
  return (Object.keys(QUOTED) as Name[])
    .filter((name) => holds(me, VIEWS[name].needs))
    .map((name) => <TrendCard key={name} name={name} />)
}

function TrendCard({ name }: { name: Name }): ReactElement | null {
  const { title, isWeekly }: View = VIEWS[name]
  const query = useReport(name, { ...periodUpTo(useFormats().today(), isWeekly), groups: false })
  if (query.data && isBlank(query.data.data)) return null

  const more = (
    <Link
      to={`/reports/${name}`}
      aria-label={`${title}: the last ${isWeekly ? '12 weeks' : '6 months'}`}
    >
      Last {isWeekly ? '12 weeks' : '6 months'}
    </Link>
  )
  return (
    <Panel title={title} action={more} flush>
      <Loaded query={query}>
        {(report) => <Summary name={name} quoted={QUOTED[name]} report={report} />}
      </Loaded>
    </Panel>
  )
}

type Props = { name: ReportName; quoted: string[]; report: ReportData }

function Summary({ name, quoted, report }: Props): ReactElement {
  const wording = useWording()
  const figuresCalled = (names: string[]): ReportData['figures'] =>
    names.map((each) => report.figures.find((figure) => figure.name === each)!)

  return (
    <div className="trend-card">
      <div className="trend-figures">
        {figuresCalled(quoted).map((figure) => (
          <Link key={figure.name} to={rowsPath(name, figure.name, report)}>
            <strong className="figures">
              {wording.value(report.total[figure.name], figure.unit)}
            </strong>{' '}
            {figure.label.toLowerCase()}
          </Link>
        ))}
      </div>
      <Trend name={name} report={report} height={170} />
      <details>
        <summary>As a table</summary>
        <FigureTable
          by={STEP_LABELS[report.step]}
          figures={figuresCalled(Object.keys(VIEWS[name].chart.series))}
          lines={useTrendLines(name, report)}
        />
      </details>
    </div>
  )
}
