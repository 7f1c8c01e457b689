import { SearchX } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link, useSearchParams } from 'react-router'
import type { ReportData, ReportRowData } from '#reporting'
import { Grid } from '~admin/kit/grid/grid'
import type { GridColumn } from '~admin/kit/grid/grid_rows'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { useFormats } from '~client/identity'
import { usePeriod } from './period'
import { useReport, useView } from './use_report'
import { useWording } from './wording'

export default function RowsPage(): ReactElement {
  const { name, isWeekly } = useView()
  return (
    <Loaded query={useReport(name, usePeriod(isWeekly))}>
      {(report) => <Rows report={report} />}
    </Loaded>
  )
}

/** One figure, and under it the rows that it counts. */
function Rows({ report }: { report: ReportData }): ReactElement {
  const { name, title, live } = useView()
  const { date } = useFormats()
  const wording = useWording()
  const [params] = useSearchParams()
  const { from, to, figures, headings, amounts } = report

  const figure = figures.find((each) => each.name === params.get('figure')) ?? figures[0]!
  const groupId = params.get('group') ?? undefined
  const group = report.groups.find(({ id }) => id === groupId)
  const values = groupId ? (group?.values ?? {}) : report.total
  const inWords = (wanted: string): string =>
    wording.value(values[wanted], figures.find((each) => each.name === wanted)!.unit)

  const text = (part: 'group' | 'detail' | 'state'): GridColumn<ReportRowData> | false =>
    headings[part] !== undefined &&
    headings[part] !== headings.name && {
      title: headings[part],
      sort: part,
      render: (row: ReportRowData) => row[part],
    }

  return (
    <Page
      title={`${figure.label}: ${inWords(figure.name)}`}
      subtitle={[figure.shareOf?.map(inWords).join(' of '), group?.name, wording.period(report)]
        .filter(Boolean)
        .join(' · ')}
      back={{ to: `/reports/${name}`, label: title }}
    >
      <Grid
        route={`GET /reports/${name}/rows`}
        noun="rows"
        live={live}
        fixed={{ from, to, figure: figure.name, group: groupId }}
        columns={[
          {
            title: headings.name!,
            sort: 'name',
            render: (row) => (row.path ? <Link to={row.path}>{row.name}</Link> : row.name),
          },
          headings.date !== undefined && {
            title: headings.date,
            sort: 'date',
            render: (row) => row.date && date(row.date),
          },
          text('group'),
          text('detail'),
          text('state'),
          ...amounts.map((amount) => ({
            title: amount.label,
            sort: amount.name,
            numeric: true,
            render: (row: ReportRowData) => wording.value(row.amounts[amount.name], amount.unit),
          })),
        ]}
        empty={{ icon: SearchX, title: 'Nothing counts towards this figure' }}
      />
    </Page>
  )
}
