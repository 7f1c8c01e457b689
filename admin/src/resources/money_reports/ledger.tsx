import { BookOpenText } from 'lucide-react'
import type { ReactElement } from 'react'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { Loaded } from '~admin/kit/loaded'
import { PersonLink } from '~admin/kit/person_link'
import { useFormats } from '~client/identity'
import { PAYMENT_METHOD_LABELS } from '~client/labels'
import { LEDGER_LABELS } from '~client/payment_labels'
import { useApi } from '~client/use_api'
import { MonthTable } from './money_table'
import { PeriodBar, usePeriod } from './period'

const HEADINGS = {
  opening: 'Owed at the start',
  broughtForward: '+ Brought forward',
  invoiced: '+ Invoiced',
  credited: '− Credited',
  voided: '− Voided',
  received: '− Received',
  refunded: '+ Refunded',
  closing: 'Owed at the end',
}

export function Ledger(): ReactElement {
  const { money, date } = useFormats()
  const period = usePeriod()
  const query = useApi('GET /reports/movements', { query: period })

  return (
    <div className="stack">
      <PeriodBar exports="/reports/movements" />
      <p className="muted">
        Invoiced less credited and voided is the income report’s figure with tax. What is owed at
        the end is that day’s aged debt.
      </p>
      <Loaded query={query}>
        {(report) => {
          const { broughtForward: _, ...usual } = HEADINGS
          const headings = report.months.some((month) => month.broughtForward) ? HEADINGS : usual
          return <MonthTable title="What families owe" headings={headings} {...report} />
        }}
      </Loaded>
      <Grid
        route="GET /reports/ledger"
        noun="ledger entries"
        fixed={period}
        filters={[choiceFilter('kind', 'Entry', LEDGER_LABELS)]}
        columns={[
          { title: 'Entry', render: ({ kind }) => LEDGER_LABELS[kind] },
          { title: 'Date', sort: 'date', render: (entry) => date(entry.date) },
          {
            title: 'Reference',
            render: ({ reference, method, broughtForward }) => {
              const how = broughtForward ? 'BROUGHT_FORWARD' : method
              return [how && PAYMENT_METHOD_LABELS[how], reference].filter(Boolean).join(' · ')
            },
          },
          {
            title: 'Account',
            sort: 'student',
            render: ({ student }) => (student ? <PersonLink person={student} /> : 'Erased'),
          },
          { title: 'Amount', sort: 'amount', numeric: true, render: ({ amount }) => money(amount) },
        ]}
        empty={{ icon: BookOpenText, title: 'The ledger has no entries on these days' }}
      />
    </div>
  )
}
