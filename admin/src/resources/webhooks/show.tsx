import { Alert, App, Button } from 'antd'
import { type ReactElement, useState } from 'react'
import { useNavigate, useParams } from 'react-router'
import type { WebhookView } from '#integrations'
import { Facts } from '~admin/kit/facts'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { UrlTabs } from '~admin/kit/url_tabs'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { useApi, useSend } from '~client/use_api'
import { Deliveries } from './deliveries'
import { WebhookForm } from './form'
import { Health } from './health'
import { SecretDialog } from './secret_dialog'

type Props = { webhook: WebhookView }

export default function WebhookPage(): ReactElement {
  const { dateTime } = useFormats()
  const id = useParams().id!
  const query = useApi('GET /webhooks/:id', { params: { id } }, { live: 'webhooks.manage' })
  const catalogue = useApi('GET /webhook-events').data?.data ?? []

  return (
    <Loaded query={query}>
      {(webhook) => {
        const events = catalogue.filter(({ name }) => webhook.events.includes(name))
        return (
          <Page
            title={webhook.name}
            badge={<Health webhook={webhook} />}
            back={{ to: '/webhooks', label: 'Webhooks' }}
            actions={<Actions webhook={webhook} />}
          >
            <Trouble webhook={webhook} />
            <Panel title="Details" action={webhook.can.update && <NewSecret webhook={webhook} />}>
              <Facts
                of={[
                  ['Sent to', webhook.url ?? webhook.host],
                  ['Events', events.map(({ label }) => label).join(', ')],
                  ['Set up by', webhook.owner?.name],
                  [
                    'Old secret',
                    webhook.oldSecretEndsAt &&
                      `Signs too until ${dateTime(webhook.oldSecretEndsAt)}`,
                  ],
                ]}
              />
            </Panel>
            <UrlTabs
              historyOf={id}
              tabs={[
                {
                  key: 'deliveries',
                  label: 'Deliveries',
                  content: <Deliveries webhook={webhook} events={events} />,
                },
              ]}
            />
          </Page>
        )
      }}
    </Loaded>
  )
}

function Trouble({ webhook }: Props): ReactElement {
  const { dateTime } = useFormats()
  const { enabled, disabledMessage, firstFailedAt, can } = webhook

  return (
    <>
      {!enabled && (
        <Alert
          showIcon
          type="warning"
          message={`${disabledMessage} What it misses is kept for 30 days, and can be sent once it is on.`}
        />
      )}
      {enabled && firstFailedAt && (
        <Alert
          showIcon
          type="warning"
          message={`Nothing has got through since ${dateTime(firstFailedAt)}. It keeps trying, and is turned off after three days.`}
        />
      )}
      {!can.update && (
        <Alert
          showIcon
          type="info"
          message="It sends things that your role may not see, so you can only turn it off or delete it."
        />
      )}
    </>
  )
}

function Actions({ webhook }: Props): ReactElement {
  const { message } = App.useApp()
  const navigate = useNavigate()
  const test = useSend('POST /webhooks/:id/tests')
  const change = useSend('PATCH /webhooks/:id')
  const params = { id: webhook.id }
  const onError = (error: Error): void => void message.error(error.message)

  function sendTest(): void {
    test.mutate(
      { params },
      {
        onError,
        onSuccess: ({ data: { reason } }) =>
          void (reason
            ? message.warning(`The test was not delivered. ${reason}`, 8)
            : message.success('The test was delivered')),
      }
    )
  }

  return (
    <>
      {webhook.can.update && (
        <>
          {!webhook.enabled && (
            <Button
              type="primary"
              loading={change.isPending}
              onClick={() =>
                change.mutate(
                  { params, body: { enabled: true, version: webhook.version } },
                  { onError }
                )
              }
            >
              Turn on
            </Button>
          )}
          <Button loading={test.isPending} onClick={sendTest}>
            Send a test
          </Button>
          <DialogButton dialog={(onClose) => <WebhookForm webhook={webhook} onClose={onClose} />}>
            Edit
          </DialogButton>
        </>
      )}
      {webhook.enabled && (
        <ConfirmButton
          question={`Turn off ${webhook.name}?`}
          consequence="Nothing is sent until it is turned on again. What it misses is kept for 30 days."
          confirmLabel="Turn off"
          send={() => api('PATCH /webhooks/:id', { params, body: { enabled: false } })}
        >
          Turn off
        </ConfirmButton>
      )}
      <ConfirmButton
        question={`Delete ${webhook.name}?`}
        consequence="Its secret and its log go with it, and whatever is still waiting is never sent."
        confirmLabel="Delete"
        doneMessage="Webhook deleted"
        send={async () => {
          await api('DELETE /webhooks/:id', { params })
          await navigate('/webhooks')
        }}
      >
        Delete
      </ConfirmButton>
    </>
  )
}

function NewSecret({ webhook }: Props): ReactElement {
  const [secret, setSecret] = useState<string>()

  return (
    <>
      <ConfirmButton
        size="small"
        isConstructive
        question="Make a new signing secret?"
        consequence="For 24 hours, requests are signed with both secrets. Give the other system the new one in that time."
        confirmLabel="Make a new secret"
        send={() => api('POST /webhooks/:id/secret', { params: webhook })}
        onDone={({ data }) => setSecret(data.secret)}
      >
        New secret
      </ConfirmButton>
      {secret && <SecretDialog secret={secret} onClose={() => setSecret(undefined)} />}
    </>
  )
}
