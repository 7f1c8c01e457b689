import { column, filter, List } from '#shared'
import type Webhook from './webhook.js'
import WebhookTransformer, { type WebhookView } from './webhook_transformer.js'

export const webhookList = new List<typeof Webhook, WebhookView>({
  name: 'webhooks',
  transformer: WebhookTransformer,
  details: (query) => query.preload('owner'),
  filters: { enabled: filter.flag('disabled_reason is null') },
  sorts: { name: 'name' },
  defaultSort: 'name',
  search: ['name', 'host'],
  columns: [
    column.text('Name', (webhook) => webhook.name),
    column.text('Sent to', (webhook) => webhook.host),
    column.text('Events', (webhook) => webhook.events.join('; ')),
    column.text('State', (webhook) => (webhook.enabled ? 'On' : 'Off')),
    column.instant('Failing since', (webhook) => webhook.firstFailedAt),
  ],
})
