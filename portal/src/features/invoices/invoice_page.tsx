import { Check, Wallet } from 'lucide-react'
import type { ReactElement } from 'react'
import { useParams } from 'react-router'
import type { InvoiceDetail } from '#finance'
import { useFormats } from '~client/identity'
import { PAYMENT_METHOD_LABELS } from '~client/labels'
import { useApi } from '~client/use_api'
import { Card } from '~portal/ui/card'
import { NotFound } from '~portal/ui/not_found'
import { Notice } from '~portal/ui/notice'
import { Page } from '~portal/ui/page'
import { PdfButton } from '~portal/ui/pdf_button'
import { RecordPage } from '~portal/ui/record_page'
import { dotted, Row, Rows } from '~portal/ui/row'
import { Empty } from '~portal/ui/states'
import { useChildren } from '../children/use_children'
import { HowToPay } from '../payments/how_to_pay'
import { InvoiceCredits } from '../payments/invoice_credits'
import { InvoiceLines } from './invoice_lines'
import { InvoicePill } from './invoice_pill'

export default function InvoicePage(): ReactElement {
  const family = useChildren()
  const invoice = useApi(
    'GET /invoices/:id',
    { params: { id: useParams().id! } },
    { live: 'invoices.read' }
  )

  return (
    <RecordPage query={invoice} title="Invoice">
      {({ data }) => (
        <RecordPage query={family} title="Invoice">
          {(own) =>
            data.status !== 'DRAFT' && own.some(({ id }) => id === data.studentId) ? (
              <Invoice invoice={data} />
            ) : (
              <NotFound />
            )
          }
        </RecordPage>
      )}
    </RecordPage>
  )
}

type Props = { invoice: InvoiceDetail }

function Invoice({ invoice }: Props): ReactElement {
  const { money, date } = useFormats()
  const { reference, studentName, issuedOn, status, payments = [] } = invoice

  return (
    <Page
      title={`Invoice ${reference}`}
      lead={dotted(studentName, `Issued ${date(issuedOn!)}`)}
      back={{ to: '/invoices', label: 'Invoices' }}
      action={<PdfButton path={`/invoices/${invoice.id}/pdf`}>Download PDF</PdfButton>}
    >
      <Standing invoice={invoice} />
      <Card title="Charges" aside={<InvoicePill status={status} />}>
        <InvoiceLines invoice={invoice} />
      </Card>
      <Card title="Payments">
        {payments.length === 0 ? (
          <Empty icon={Wallet}>No payments have been recorded.</Empty>
        ) : (
          <Rows>
            {payments.map(({ id, method, receivedOn, amount }) => (
              <Row
                key={id}
                icon={Check}
                tone="good"
                title={PAYMENT_METHOD_LABELS[method]}
                details={[`Received ${date(receivedOn)}`]}
                aside={<strong>{money(amount)}</strong>}
              />
            ))}
          </Rows>
        )}
      </Card>
      <InvoiceCredits invoice={invoice} />
    </Page>
  )
}

/** What, if anything, the family has to do. */
function Standing({ invoice }: Props): ReactElement {
  const { money, date } = useFormats()
  const { status, balance, dueOn, voidReason } = invoice

  if (status === 'PAID' && invoice.credited > 0)
    return <Notice tone="good">There is nothing left to pay.</Notice>
  if (status === 'PAID') return <Notice tone="good">Paid in full. Thank you.</Notice>
  if (status === 'VOID') {
    return (
      <Notice tone="plain">
        The centre cancelled this invoice, so there is nothing to pay.
        {voidReason && <p>Reason: {voidReason}</p>}
      </Notice>
    )
  }

  const isLate = status === 'OVERDUE'
  return (
    <Card title="How to pay">
      <Notice tone={isLate ? 'bad' : 'warn'}>
        <strong>{money(balance)}</strong> {isLate ? 'was' : 'is'} due on {date(dueOn)}.
      </Notice>
      <HowToPay invoices={[invoice]} />
    </Card>
  )
}
