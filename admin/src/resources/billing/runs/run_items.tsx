import '../billing.css'
import { App, Button } from 'antd'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { BillingRunData, RunItemData } from '#finance'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { PersonLink } from '~admin/kit/person_link'
import { Status } from '~admin/kit/status'
import { useFormats } from '~client/identity'
import { useSend } from '~client/use_api'
import { ITEM_STATUS_LABELS } from './run_status'

export function RunItems({ run }: { run: BillingRunData }): ReactElement {
  const { money } = useFormats()

  return (
    <Grid
      route="GET /billing-run-items"
      noun="invoices"
      fixed={{ billingRunId: run.id }}
      filters={[choiceFilter('status', 'Status', ITEM_STATUS_LABELS)]}
      columns={[
        {
          title: 'Family',
          sort: 'students',
          render: ({ students, payer }) => (
            <>
              {students.map((student) => (
                <div key={student.id} className="run-student">
                  <PersonLink person={student} />
                </div>
              ))}
              <div className="muted">{payer ? `Paid by ${payer.name}` : 'No guardian'}</div>
            </>
          ),
        },
        { title: 'Charges', wide: true, render: (item) => <Lines item={item} /> },
        {
          title: 'Total',
          sort: 'total',
          numeric: true,
          render: ({ total }) => <strong>{money(total)}</strong>,
        },
        {
          title: 'Status',
          render: ({ status, invoice }) =>
            invoice ? (
              <Link to={`/invoices/${invoice.id}`}>{invoice.reference}</Link>
            ) : (
              <Status tone={status === 'PLANNED' ? 'info' : 'warn'}>
                {ITEM_STATUS_LABELS[status]}
              </Status>
            ),
        },
      ]}
      actions={
        run.status === 'READY'
          ? (item) => item.status !== 'TOO_LARGE' && <LeaveOut item={item} />
          : undefined
      }
      empty={{ title: 'No invoices' }}
    />
  )
}

function Lines({ item: { lines, students } }: { item: RunItemData }): ReactElement {
  const { money } = useFormats()

  return (
    <ul className="run-lines">
      {lines.map(({ student, description, reason, total }, index) => (
        <li key={index} className="run-line">
          <div>
            {students.length > 1 && `${student.name}: `}
            {description}
            <div className="muted">{reason}</div>
          </div>
          {lines.length > 1 && <span className="figures">{money(total)}</span>}
        </li>
      ))}
    </ul>
  )
}

function LeaveOut({ item: { id, status, students } }: { item: RunItemData }): ReactElement {
  const { message } = App.useApp()
  const change = useSend('PATCH /billing-run-items/:id')
  const leftOut = status !== 'LEFT_OUT'
  const label = leftOut ? 'Leave out' : 'Put back'

  return (
    <Button
      size="small"
      aria-label={`${label}: ${students.map(({ name }) => name).join(', ')}`}
      onClick={() =>
        change.mutate(
          { params: { id }, body: { leftOut } },
          { onError: (error) => void message.error(error.message) }
        )
      }
    >
      {label}
    </Button>
  )
}
