import { type ReactElement, useState } from 'react'
import type { InvoiceDetail } from '#finance'
import { parseAmount } from '~client/amount_text'
import { useFormats, useMe } from '~client/identity'
import { REQUEST_TONES, WAIVER_LABELS } from '~client/payment_labels'
import { useApi, useSend } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { TextField } from '~portal/ui/field'
import { Form } from '~portal/ui/form'
import { Paged } from '~portal/ui/paged'
import { Pill } from '~portal/ui/pill'
import { Row, Rows } from '~portal/ui/row'
import { AmountField } from './amount_field'
import { CreditNoteRow } from './credit_note_row'

type Props = { invoice: InvoiceDetail }

/** An invoice's credit notes, and the way to ask for part of it to be waived. */
export function InvoiceCredits({ invoice }: Props): ReactElement {
  return (
    <>
      {invoice.credited > 0 && (
        <Card title="Credit notes">
          <Paged
            route="GET /credit-notes"
            query={{ invoiceId: invoice.id }}
            live="invoices.read"
            empty={null}
          >
            {(note) => <CreditNoteRow note={note} />}
          </Paged>
        </Card>
      )}
      <Waivers invoice={invoice} />
    </>
  )
}

function Waivers({ invoice }: Props): ReactElement | null {
  const { money } = useFormats()
  const [isAsking, setAsking] = useState(false)
  const query = { invoiceId: invoice.id }
  const waivers = useApi('GET /fee-waivers', { query }, { live: 'invoices.read' }).data?.data
  if (!waivers) return null

  const isWaiting = waivers.some(({ status }) => status === 'PENDING')
  const mayAsk = invoice.can.requestWaiver && invoice.balance > 0 && !isWaiting
  if (waivers.length === 0 && !mayAsk) return null

  return (
    <Card title="Help with this invoice">
      {waivers.length > 0 && (
        <Rows>
          {waivers.map(({ id, amount, status, note }) => (
            <Row
              key={id}
              title={`You asked for ${money(amount)} off`}
              details={[<Pill tone={REQUEST_TONES[status]}>{WAIVER_LABELS[status]}</Pill>, note]}
            />
          ))}
        </Rows>
      )}
      {mayAsk &&
        (isAsking ? (
          <WaiverForm invoice={invoice} onClose={() => setAsking(false)} />
        ) : (
          <Button look="secondary" onClick={() => setAsking(true)}>
            Ask for a reduction
          </Button>
        ))}
    </Card>
  )
}

function WaiverForm({ invoice, onClose }: Props & { onClose: () => void }): ReactElement {
  const { centre } = useMe()
  const asking = useSend('POST /fee-waivers')

  return (
    <>
      <Form
        sending={asking}
        submitLabel="Send request"
        onSubmit={(value) => {
          const amount = parseAmount(value('amount'), centre)
          const body = { invoiceId: invoice.id, amount, reason: value('reason') }
          asking.mutate({ body }, { onSuccess: onClose })
        }}
      >
        <AmountField
          label="How much should be taken off?"
          due={invoice.balance}
          error={asking.error}
        />
        <TextField
          name="reason"
          label="Why?"
          hint="Only you and the centre’s office can read this."
          autoComplete="off"
        />
      </Form>
      <Button look="secondary" onClick={onClose}>
        Cancel
      </Button>
    </>
  )
}
