import { Wallet } from 'lucide-react'
import type { ReactElement } from 'react'
import type { PaymentData, RefundData } from '#finance'
import { useFormats, useMe } from '~client/identity'
import { PAYMENT_METHOD_LABELS } from '~client/labels'
import { useApi } from '~client/use_api'
import { Card } from '~portal/ui/card'
import { Page } from '~portal/ui/page'
import { Paged } from '~portal/ui/paged'
import { PdfButton } from '~portal/ui/pdf_button'
import { Pill } from '~portal/ui/pill'
import { dotted, Row } from '~portal/ui/row'
import { Empty } from '~portal/ui/states'
import { WithChildren } from '../children/with_children'
import { CreditNoteRow } from './credit_note_row'
import { CreditNotice } from './credit_notice'

export default function PaymentsPage(): ReactElement {
  const statement = <PdfButton path={`/users/${useMe().id}/statement/pdf`}>Statement</PdfButton>

  return (
    <Page title="Payments" back={{ to: '/invoices', label: 'Invoices' }} action={statement}>
      <WithChildren>{(_, ids) => <FamilyMoney studentIds={ids} />}</WithChildren>
    </Page>
  )
}

function FamilyMoney({ studentIds }: { studentIds: string[] }): ReactElement {
  const live = 'payments.read'
  const query = { studentId: studentIds }
  const made = { ...query, status: ['COMPLETED', 'REVERSED'] }
  const refunds = useApi('GET /refunds', { query: { ...made, perPage: 1 } }, { live })
  const notes = useApi('GET /credit-notes', { query: { ...query, perPage: 1 } }, { live })

  return (
    <>
      <CreditNotice studentIds={studentIds} />
      <Card title="What you have paid">
        <Paged
          route="GET /payments"
          {...{ query, live }}
          empty={<Empty icon={Wallet}>Payments show here once the centre records them.</Empty>}
        >
          {(payment) => <PaymentRow payment={payment} />}
        </Paged>
      </Card>
      {Boolean(refunds.data?.meta.total) && (
        <Card title="Refunds">
          <Paged route="GET /refunds" query={made} live={live} empty={null}>
            {(refund) => <RefundRow refund={refund} />}
          </Paged>
        </Card>
      )}
      {Boolean(notes.data?.meta.total) && (
        <Card title="Credit notes">
          <Paged route="GET /credit-notes" {...{ query, live }} empty={null}>
            {(note) => <CreditNoteRow note={note} />}
          </Paged>
        </Card>
      )}
    </>
  )
}

function PaymentRow({ payment }: { payment: PaymentData }): ReactElement {
  const { money, date } = useFormats()
  const { method, receivedOn, amount, invoices, unapplied, refunded, reversedOn } = payment

  return (
    <Row
      title={dotted(PAYMENT_METHOD_LABELS[method], date(receivedOn))}
      details={[
        ...invoices.map((part) => `${money(part.amount)} for ${part.reference}`),
        unapplied > 0 && `${money(unapplied)} kept as credit`,
        refunded > 0 && `${money(refunded)} refunded`,
        payment.reversalReason,
        payment.receiptNumber && `Receipt ${payment.receiptNumber}`,
      ]}
      aside={
        <>
          <Amount text={money(amount)} isReversed={reversedOn !== null} />
          {!reversedOn && (
            <PdfButton
              path={`/payments/${payment.id}/pdf`}
              label={`Receipt for ${money(amount)} on ${date(receivedOn)}`}
            >
              Receipt
            </PdfButton>
          )}
        </>
      }
    />
  )
}

function RefundRow({ refund }: { refund: RefundData }): ReactElement {
  const { money, date } = useFormats()
  const { method, refundedOn, student, reason, amount, reversedOn } = refund

  return (
    <Row
      title={dotted(PAYMENT_METHOD_LABELS[method], date(refundedOn!))}
      details={[student?.name, reason, reversedOn && 'It went back onto your account.']}
      aside={<Amount text={money(amount)} isReversed={reversedOn !== null} />}
    />
  )
}

function Amount({ text, isReversed }: { text: string; isReversed: boolean }): ReactElement {
  if (!isReversed) return <strong>{text}</strong>
  return (
    <>
      <s>{text}</s>
      <Pill tone="bad">Reversed</Pill>
    </>
  )
}
