import { ReceiptText } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { Link } from 'react-router'
import { choiceFilter, dateFilters } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { useFormats } from '~client/identity'
import { INVOICE_LABELS } from '~client/labels'
import { invoiceStatus } from './invoice_status'

type Props = { studentId?: string; buttons?: ReactNode }

export function InvoiceGrid({ studentId, buttons }: Props): ReactElement {
  const formats = useFormats()

  return (
    <Grid
      route="GET /invoices"
      noun="invoices"
      live="invoices.read"
      fixed={{ studentId }}
      buttons={buttons}
      filters={[
        choiceFilter('status', 'Status', INVOICE_LABELS),
        choiceFilter('unpaid', 'Paid or not', { true: 'Unpaid only' }),
        ...dateFilters,
      ]}
      columns={[
        {
          title: 'Invoice',
          sort: 'number',
          render: ({ id, reference }) => <Link to={`/invoices/${id}`}>{reference ?? 'Draft'}</Link>,
        },
        !studentId && {
          title: 'Student',
          sort: 'studentName',
          render: ({ studentName }) => studentName ?? 'Erased',
        },
        { title: 'Status', render: invoiceStatus },
        {
          title: 'Issued',
          sort: 'issuedOn',
          render: ({ issuedOn }) => issuedOn && formats.date(issuedOn),
        },
        { title: 'Due', sort: 'dueOn', render: ({ dueOn }) => formats.date(dueOn) },
        {
          title: 'Total',
          sort: 'total',
          numeric: true,
          render: ({ total }) => formats.money(total),
        },
        {
          title: 'To pay',
          sort: 'balance',
          numeric: true,
          render: ({ balance, number }) => number !== null && formats.money(balance),
        },
      ]}
      empty={{
        icon: ReceiptText,
        title: 'No invoices yet',
        hint: 'An invoice starts as a draft. Guardians see it once it is issued.',
      }}
    />
  )
}
