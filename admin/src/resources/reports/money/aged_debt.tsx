import { CircleCheck } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { Ages, DebtorData } from '#reporting'
import { Figure } from '~admin/kit/figure'
import { choiceFilter, dateFilters } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { useGridState } from '~admin/kit/grid/grid_state'
import { Loaded } from '~admin/kit/loaded'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { ReportFrame } from '../report_frame'

const AGES = Object.entries({
  notDue: 'Not yet due',
  days1To30: '1–30 days',
  days31To60: '31–60 days',
  days61To90: '61–90 days',
  over90: 'Over 90 days',
  credit: 'Less credit',
  total: 'Balance',
}) as [keyof Ages, string][]

export default function AgedDebt(): ReactElement {
  const { money, date, today } = useFormats()
  const { narrowing, change } = useGridState(['on'])
  const { on = today() } = narrowing
  const totals = useApi('GET /reports/aged-debt', { query: { on } }, { live: 'invoices.read' })

  return (
    <ReportFrame name="aged-debt">
      <div className="row">
        {dateFilters[1]!.render(on, (day) => change({ on: day }))}
        <span className="muted">What was owed at the end of {date(on)}, by days overdue.</span>
      </div>
      <Loaded query={totals}>
        {(ages) => (
          <div className="figure-row debt-figures">
            {AGES.map(([age, label]) => (
              <Figure
                key={age}
                label={label}
                to={`?on=${on}${age === 'total' ? '' : `&figure=${age}`}`}
              >
                {money(ages[age])}
              </Figure>
            ))}
          </div>
        )}
      </Loaded>
      <Grid
        route="GET /reports/debtors"
        noun="accounts"
        fixed={{ on }}
        live="invoices.read"
        filters={[
          choiceFilter('overdue', 'Overdue or not', { true: 'Overdue only' }),
          choiceFilter('figure', 'Any age', Object.fromEntries(AGES.slice(0, -1))),
        ]}
        columns={[
          { title: 'Student', sort: 'student', render: studentLink },
          { title: 'Payer', sort: 'payer', render: payerDetails },
          ...AGES.map(([age, title]) => ({
            title,
            sort: age,
            numeric: true,
            render: (row: DebtorData) => (row[age] !== 0 || age === 'total') && money(row[age]),
          })),
        ]}
        empty={{ icon: CircleCheck, title: 'Nothing was owed on this day' }}
      />
    </ReportFrame>
  )
}

function studentLink({ student }: DebtorData): ReactElement | string {
  return student ? <Link to={`/people/${student.id}?tab=invoices`}>{student.name}</Link> : 'Erased'
}

function payerDetails({ payer }: DebtorData): ReactElement | null {
  return (
    payer && (
      <>
        {payer.name}
        <div className="muted">{payer.phone}</div>
      </>
    )
  )
}
