import { BookOpenText } from 'lucide-react'
import type { ReactElement } from 'react'
import { choiceFilter, dateFilters } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { Page } from '~admin/kit/page'
import { PersonLink } from '~admin/kit/person_link'
import { useFormats } from '~client/identity'
import { PAYMENT_METHOD_LABELS } from '~client/labels'
import { LEDGER_LABELS } from '~client/payment_labels'
import { MOVEMENT_LABELS } from './movement_labels'

export default function Ledger(): ReactElement {
  const { money, date } = useFormats()
  const { opening: _, closing: __, ...movements } = MOVEMENT_LABELS

  return (
    <Page
      title="Ledger entries"
      subtitle="A positive amount adds to what is owed."
      back={{ to: '/reports/ledger', label: 'Ledger' }}
    >
      <Grid
        route="GET /reports/ledger"
        noun="ledger entries"
        live="invoices.read"
        filters={[
          choiceFilter('figure', 'Counted under', movements),
          choiceFilter('kind', 'Entry', LEDGER_LABELS),
          ...dateFilters,
        ]}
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
        empty={{ icon: BookOpenText, title: 'The ledger has no entries yet' }}
      />
    </Page>
  )
}
