import { App, Button } from 'antd'
import { Mail } from 'lucide-react'
import type { ReactElement } from 'react'
import type { DeliveryData } from '#notifications'
import { Dialog } from '~admin/kit/dialog'
import { Facts } from '~admin/kit/facts'
import { DialogButton } from '~admin/kit/form/dialog_button'
import type { DialogProps } from '~admin/kit/form/form_dialog'
import { choiceFilter, dateFilters } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { PersonLink } from '~admin/kit/person_link'
import { Status, type Tone } from '~admin/kit/status'
import { useFormats } from '~client/identity'
import { useSend } from '~client/use_api'
import { MessageCard } from './message_card'

type ByStatus<Value> = Record<DeliveryData['status'], Value>

const LABELS: ByStatus<string> = {
  PENDING: 'Waiting',
  SENT: 'Sent',
  FAILED: 'Failed',
  CANCELLED: 'Not sent',
}
const CHANNELS: Record<DeliveryData['channel'], string> = {
  EMAIL: 'E-mail',
  SMS: 'Text',
  PUSH: 'Push',
}
const TONES: ByStatus<Tone> = { PENDING: 'warn', SENT: 'good', FAILED: 'bad', CANCELLED: 'plain' }

export function DeliveryLog(): ReactElement {
  const formats = useFormats()

  return (
    <Grid
      route="GET /message-deliveries"
      noun="messages"
      filters={[
        choiceFilter('status', 'Status', LABELS),
        choiceFilter('channel', 'By', CHANNELS),
        ...dateFilters,
      ]}
      columns={[
        { title: 'Message', render: ({ label }) => label },
        {
          title: 'To',
          sort: 'recipient',
          render: ({ recipient, recipientName }) =>
            recipient ? <PersonLink person={recipient} /> : recipientName,
        },
        {
          title: 'By',
          render: ({ channel }) => <span className="figures">{CHANNELS[channel]}</span>,
        },
        {
          title: 'Status',
          sort: 'status',
          render: ({ status }) => <Status tone={TONES[status]}>{LABELS[status]}</Status>,
        },
        { title: 'Attempts', render: ({ attempts }) => attempts },
        { title: 'Reason', render: ({ reason }) => reason },
        {
          title: 'When',
          sort: 'createdAt',
          render: ({ createdAt }) => <span className="figures">{formats.dateTime(createdAt)}</span>,
        },
      ]}
      actions={(delivery) => (
        <>
          {delivery.can.retry && <Retry delivery={delivery} />}
          <DialogButton
            size="small"
            dialog={(onClose) => <Details delivery={delivery} onClose={onClose} />}
          >
            Details
          </DialogButton>
        </>
      )}
      empty={{
        icon: Mail,
        title: 'Nothing yet',
        hint: 'Every e-mail, text and push notification will be listed here.',
      }}
    />
  )
}

function Retry({ delivery }: { delivery: DeliveryData }): ReactElement {
  const { message } = App.useApp()
  const retry = useSend('POST /message-deliveries/:id/retry')

  return (
    <Button
      size="small"
      loading={retry.isPending}
      onClick={() =>
        retry.mutate(
          { params: delivery },
          {
            onSuccess: ({ data }) => void message.success(`Trying ${data.address} again`),
            onError: (error) => void message.error(error.message),
          }
        )
      }
    >
      Retry
    </Button>
  )
}

function Details({ delivery, onClose }: DialogProps & { delivery: DeliveryData }): ReactElement {
  const { dateTime } = useFormats()
  const { title, body = '', sentAt, nextAttemptAt } = delivery

  return (
    <Dialog
      title={delivery.label}
      onCancel={onClose}
      footer={<Button onClick={onClose}>Close</Button>}
    >
      <div className="stack">
        <Facts
          of={[
            ['To', delivery.recipientName],
            [CHANNELS[delivery.channel], delivery.address],
            ['Sent', sentAt && dateTime(sentAt)],
            ['Next attempt', nextAttemptAt && dateTime(nextAttemptAt)],
            ['Reason', delivery.reason],
            ['Link', delivery.hasSecretLink && 'Private: only the recipient sees it'],
          ]}
        />
        {title !== undefined && <MessageCard title={title} body={body} />}
      </div>
    </Dialog>
  )
}
