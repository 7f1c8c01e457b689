import { Alert } from 'antd'
import type { ReactElement } from 'react'
import { Link, useParams } from 'react-router'
import type { PaymentData } from '#finance'
import { DownloadButton } from '~admin/kit/download_button'
import { Facts } from '~admin/kit/facts'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { PersonLink } from '~admin/kit/person_link'
import { useFormats } from '~client/identity'
import { PAYMENT_METHOD_LABELS } from '~client/labels'
import { useApi } from '~client/use_api'
import { RefundForm } from './refund_form'
import { ReverseButton } from './reverse_button'
import { SpendCredit } from './spend_form'
import { paymentStatus, refundStatus } from './statuses'

const LIVE = { live: 'payments.read' } as const

type Props = { payment: PaymentData }

export default function PaymentPage(): ReactElement {
  const { money, date } = useFormats()
  const query = useApi('GET /payments/:id', { params: { id: useParams().id! } }, LIVE)

  return (
    <Loaded query={query}>
      {(payment) => (
        <Page
          title={`Payment of ${money(payment.amount)}`}
          badge={paymentStatus(payment)}
          back={{ to: '/payments', label: 'Payments' }}
          historyOf={payment.id}
          actions={<Actions payment={payment} />}
        >
          <div className="with-aside">
            <div className="stack">
              {payment.reversedOn ? (
                <Alert
                  type="warning"
                  showIcon
                  message={`Reversed on ${date(payment.reversedOn)}, so it pays for nothing.`}
                  description={payment.reversalReason}
                />
              ) : (
                <Allocations payment={payment} />
              )}
              <Refunds payment={payment} />
            </div>
            <Panel title="Details">
              <Facts
                of={[
                  ['Student', payment.student ? <PersonLink person={payment.student} /> : 'Erased'],
                  ['Receipt', payment.receiptNumber],
                  ['Received', date(payment.receivedOn)],
                  ['Paid by', PAYMENT_METHOD_LABELS[payment.method]],
                  ['Reference', payment.reference],
                ]}
              />
            </Panel>
          </div>
        </Page>
      )}
    </Loaded>
  )
}

function Actions({ payment }: Props): ReactElement {
  return (
    <>
      <SpendCredit payment={payment} />
      <DownloadButton path={`/payments/${payment.id}/pdf`}>Receipt</DownloadButton>
      {payment.can.refund && (
        <DialogButton dialog={(onClose) => <RefundForm payment={payment} onClose={onClose} />}>
          Refund
        </DialogButton>
      )}
      {payment.can.reverse && <ReverseButton kind="payment" id={payment.id} />}
    </>
  )
}

function Allocations({ payment }: Props): ReactElement {
  const { money } = useFormats()
  const { invoices, unapplied, spendable, refunded } = payment
  const figure = (amount: number): ReactElement => <span className="figures">{money(amount)}</span>

  return (
    <Panel title="Where it went" flush>
      <ul className="items">
        {invoices.map(({ id, reference, studentName, amount }) => (
          <Item
            key={id}
            title={<Link to={`/invoices/${id}`}>{reference}</Link>}
            detail={studentName}
          >
            {figure(amount)}
          </Item>
        ))}
        {spendable > 0 && (
          <Item title="Kept as credit" detail="It goes towards the student’s next invoice.">
            {figure(spendable)}
          </Item>
        )}
        {unapplied > spendable && (
          <Item title="Held for a refund">{figure(unapplied - spendable)}</Item>
        )}
        {refunded > 0 && <Item title="Refunded">{figure(refunded)}</Item>}
      </ul>
    </Panel>
  )
}

function Refunds({ payment }: Props): ReactElement | null {
  const { money, date, dateOf } = useFormats()
  const query = useApi('GET /refunds', { query: { paymentId: payment.id, perPage: 200 } }, LIVE)
  if (query.isPending || query.data?.data.length === 0) return null

  return (
    <Panel title="Refunds" flush>
      <Loaded query={query}>
        {(refunds) => (
          <ul className="items">
            {refunds.map((refund) => (
              <Item
                key={refund.id}
                title={
                  <span className="row">
                    {money(refund.amount)} {refundStatus(refund)}
                  </span>
                }
                detail={
                  <>
                    {date(refund.refundedOn ?? dateOf(refund.createdAt))} ·{' '}
                    {PAYMENT_METHOD_LABELS[refund.method]} · {refund.reason}
                    {refund.note && <div>Outcome: {refund.note}</div>}
                  </>
                }
              >
                {refund.can.reverse && <ReverseButton kind="refund" id={refund.id} size="small" />}
              </Item>
            ))}
          </ul>
        )}
      </Loaded>
    </Panel>
  )
}
