import { App, Button } from 'antd'
import { Send } from 'lucide-react'
import type { ReactElement } from 'react'
import type { WebhookDeliveryData, WebhookEventChoice, WebhookView } from '#integrations'
import { Dialog } from '~admin/kit/dialog'
import { Facts } from '~admin/kit/facts'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import type { DialogProps } from '~admin/kit/form/form_dialog'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { Status, type Tone } from '~admin/kit/status'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { useApi, useSend } from '~client/use_api'
import './webhooks.css'

type Delivery = WebhookDeliveryData

const LABELS: Record<Delivery['status'], string> = {
  PENDING: 'Waiting',
  DELIVERED: 'Delivered',
  FAILED: 'Failed',
  NOT_SENT: 'Not sent',
}
const TONES: Record<Delivery['status'], Tone> = {
  PENDING: 'warn',
  DELIVERED: 'good',
  FAILED: 'bad',
  NOT_SENT: 'plain',
}

export function Deliveries({
  webhook,
  events,
}: {
  webhook: WebhookView
  events: WebhookEventChoice[]
}): ReactElement {
  const { dateTime } = useFormats()

  return (
    <div className="stack">
      {webhook.enabled && webhook.can.update && <SendMissed webhook={webhook} />}
      <Grid
        route="GET /webhook-deliveries"
        noun="deliveries"
        fixed={{ webhookId: webhook.id }}
        live="webhooks.manage"
        filters={[
          choiceFilter('status', 'Status', LABELS),
          choiceFilter(
            'event',
            'Event',
            Object.fromEntries(events.map(({ name, label }) => [name, label]))
          ),
        ]}
        columns={[
          { title: 'Event', render: ({ label }) => label },
          { title: 'When', sort: 'createdAt', render: ({ createdAt }) => dateTime(createdAt) },
          {
            title: 'Status',
            render: ({ status }) => <Status tone={TONES[status]}>{LABELS[status]}</Status>,
          },
          {
            title: 'Note',
            render: ({ reason, nextAttemptAt }) =>
              reason &&
              (nextAttemptAt ? `${reason} Next try: ${dateTime(nextAttemptAt)}.` : reason),
          },
        ]}
        actions={(delivery) => <DeliveryActions delivery={delivery} />}
        empty={{
          icon: Send,
          title: 'Nothing sent yet',
          hint: 'Each event is listed here for 30 days. Send a test to try the address.',
        }}
      />
    </div>
  )
}

function SendMissed({ webhook: { id, events } }: { webhook: WebhookView }): ReactElement | null {
  const query = { webhookId: id, event: events, status: ['FAILED', 'NOT_SENT'], perPage: 1 }
  const missed = useApi('GET /webhook-deliveries', { query }, { live: 'webhooks.manage' }).data
    ?.meta.total
  if (!missed) return null

  return (
    <div className="row">
      {missed === 1 ? '1 event was missed.' : `${missed} events were missed.`}
      <ConfirmButton
        isConstructive
        question="Send what was missed?"
        consequence="Every event in this log that has not been delivered is sent now, with the id and time that it had."
        confirmLabel="Send"
        doneMessage="They are on their way"
        send={() => api('POST /webhooks/:id/replay', { params: { id } })}
      >
        Send what was missed
      </ConfirmButton>
    </div>
  )
}

function DeliveryActions({ delivery }: { delivery: Delivery }): ReactElement {
  const { message } = App.useApp()
  const replay = useSend('POST /webhook-deliveries/:id/replay')
  const told = {
    onSuccess: () => void message.success('It is on its way'),
    onError: (error: Error) => void message.error(error.message),
  }

  return (
    <>
      <DialogButton
        size="small"
        dialog={(onClose) => <DeliveryDialog delivery={delivery} onClose={onClose} />}
      >
        Details
      </DialogButton>
      {delivery.can.replay && (
        <Button
          size="small"
          loading={replay.isPending}
          onClick={() => replay.mutate({ params: delivery }, told)}
        >
          Send again
        </Button>
      )}
    </>
  )
}

function DeliveryDialog({ delivery, onClose }: DialogProps & { delivery: Delivery }): ReactElement {
  const { dateTime } = useFormats()
  const attempts = delivery.attempts.map(
    ({ attemptedAt: at, status, reason, milliseconds }, index): [string, string] => [
      `Try ${index + 1}`,
      `${dateTime(at)}: ${reason ?? `It answered ${status}.`} (${milliseconds} ms)`,
    ]
  )

  return (
    <Dialog title={delivery.label} width={620} footer={null} onCancel={onClose}>
      <div className="stack">
        <Facts
          of={[
            [
              'webhook-id',
              <code key="id" className="webhook-code">
                {delivery.id}
              </code>,
            ],
            ['Not sent', delivery.status === 'NOT_SENT' && delivery.reason],
            ...attempts,
          ]}
        />
        <pre className="webhook-code">{JSON.stringify(JSON.parse(delivery.body), null, 2)}</pre>
      </div>
    </Dialog>
  )
}
