import { Checkbox, Form, Input } from 'antd'
import type { ReactElement } from 'react'
import type { WebhookView, WebhookWithSecret } from '#integrations'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { Loaded } from '~admin/kit/loaded'
import { api, type BodyOf } from '~client/api'
import { useApi } from '~client/use_api'
import './webhooks.css'

type Props = DialogProps & { webhook?: WebhookView; onAdded?(added: WebhookWithSecret): void }

export function WebhookForm({ webhook, onAdded, onClose }: Props): ReactElement {
  async function send(body: BodyOf<'POST /webhooks'>): Promise<void> {
    if (webhook)
      await api('PATCH /webhooks/:id', {
        params: webhook,
        body: { ...body, version: webhook.version },
      })
    else onAdded!((await api('POST /webhooks', { body })).data)
  }

  return (
    <FormDialog
      title={webhook ? 'Edit webhook' : 'Add a webhook'}
      doneMessage="Webhook saved"
      width={620}
      initialValues={webhook && { ...webhook, url: webhook.url ?? '' }}
      send={send}
      onClose={onClose}
    >
      <Form.Item name="name" label="Name" rules={required('Give it a name.')}>
        <Input autoFocus />
      </Form.Item>
      <Form.Item
        name="url"
        label="Address"
        extra="The other system gives you this. It starts with https://."
        rules={required('Enter the address to send to.')}
      >
        <Input type="url" autoCapitalize="none" spellCheck={false} />
      </Form.Item>
      <Form.Item
        name="events"
        label="Events"
        extra="Events hold ids, dates and amounts, and no names."
        rules={required('Choose at least one event.')}
      >
        <EventChoices had={webhook?.events ?? []} />
      </Form.Item>
    </FormDialog>
  )
}

type ChoicesProps = { had: string[]; value?: string[]; onChange?(events: string[]): void }

function EventChoices({ had, value, onChange }: ChoicesProps): ReactElement {
  return (
    <Loaded query={useApi('GET /webhook-events')}>
      {(all) => {
        const offered = all.filter(({ name, can }) => can.choose || had.includes(name))
        return (
          <>
            <Checkbox.Group className="webhook-events" value={value} onChange={onChange}>
              {[...new Set(offered.map(({ group }) => group))].map((group) => (
                <fieldset key={group}>
                  <legend>{group}</legend>
                  {offered
                    .filter((event) => event.group === group)
                    .map(({ name, label }) => (
                      <Checkbox key={name} value={name}>
                        {label}
                      </Checkbox>
                    ))}
                </fieldset>
              ))}
            </Checkbox.Group>
            {offered.length < all.length && (
              <p className="muted">Only events about records that you can see are offered.</p>
            )}
          </>
        )
      }}
    </Loaded>
  )
}
