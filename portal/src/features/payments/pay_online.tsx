import { type ReactElement, useState } from 'react'
import type { InvoiceData, PaymentOptionsData } from '#finance'
import { parseAmount } from '~client/amount_text'
import { useFormats, useMe } from '~client/identity'
import { useApi, useSend } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Form } from '~portal/ui/form'
import { Notice, Problem } from '~portal/ui/notice'
import { balanceOf } from '../invoices/unpaid_invoices'
import { AmountField } from './amount_field'

type Props = { invoices: InvoiceData[]; online: NonNullable<PaymentOptionsData['online']> }

/** Offers the invoices that this guardian is not paying already. */
export function PayOnline({ invoices, online }: Props): ReactElement {
  const { money } = useFormats()
  const query = { status: 'PROCESSING', invoiceId: invoices.slice(0, 50).map(({ id }) => id) }
  const underWay = useApi('GET /checkouts', { query }, { live: 'payments.read' }).data?.data ?? []
  const rest = invoices.filter(({ id }) => !underWay.some((each) => each.invoiceIds.includes(id)))

  return (
    <>
      {underWay.map(({ id, amount, description }) => (
        <Notice key={id}>
          Your payment of <strong>{money(amount)}</strong> for {description} is with your bank,
          which can take a few days. There is no need to pay it again.
        </Notice>
      ))}
      {rest.length > 0 && <Start invoices={rest} online={online} />}
    </>
  )
}

function Start({ invoices, online: { isTest, step } }: Props): ReactElement {
  const { money } = useFormats()
  const { centre } = useMe()
  const [isPart, setPart] = useState(false)
  const starting = useSend('POST /checkouts')
  const due = balanceOf(invoices)
  const charged = Math.ceil(due / step) * step

  function start(amount?: number): void {
    const body = { invoiceIds: invoices.map(({ id }) => id), amount }
    starting.mutate({ body }, { onSuccess: ({ data }) => location.assign(data.url) })
  }

  function choose(part: boolean): void {
    starting.reset()
    setPart(part)
  }

  return (
    <>
      {isTest && <Notice tone="warn">The centre is testing this. No real money is taken.</Notice>}
      {isPart ? (
        <Form
          sending={starting}
          submitLabel="Continue to pay"
          // NaN would be sent as null, which means the whole amount.
          onSubmit={(value) => start(parseAmount(value('amount'), centre) || 0)}
        >
          <AmountField label="How much will you pay now?" due={due} error={starting.error} />
        </Form>
      ) : (
        <>
          <Problem error={starting.error} />
          <Button busy={starting.isPending} onClick={() => start()}>
            Pay {money(charged)} online
          </Button>
          {charged > due && (
            <p>It is rounded up, and the extra {money(charged - due)} is kept as credit.</p>
          )}
        </>
      )}
      <Button look="secondary" onClick={() => choose(!isPart)}>
        {isPart ? 'Cancel' : 'Pay part of it'}
      </Button>
    </>
  )
}
