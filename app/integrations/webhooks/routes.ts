import { route } from '#shared'

const Webhooks = () => import('#app/integrations/webhooks/webhooks_controller')
const WebhookDeliveries = () =>
  import('#app/integrations/webhooks/deliveries/webhook_deliveries_controller')

export function webhookRoutes(): void {
  route.get('webhook-events', [Webhooks, 'events'], 'webhooks.manage')
  route.get('webhooks', [Webhooks, 'index'], 'webhooks.manage')
  route.post('webhooks', [Webhooks, 'store'], 'webhooks.manage')
  route.get('webhooks/:id', [Webhooks, 'show'], 'webhooks.manage')
  route.patch('webhooks/:id', [Webhooks, 'update'], 'webhooks.manage')
  route.delete('webhooks/:id', [Webhooks, 'destroy'], 'webhooks.manage')
  route.post('webhooks/:id/secret', [Webhooks, 'rotate'], 'webhooks.manage')

  route.post('webhooks/:id/tests', [WebhookDeliveries, 'test'], 'webhooks.manage')
  route.post('webhooks/:id/replay', [WebhookDeliveries, 'replayMissed'], 'webhooks.manage')
  route.get('webhook-deliveries', [WebhookDeliveries, 'index'], 'webhooks.manage')
  route.post('webhook-deliveries/:id/replay', [WebhookDeliveries, 'replay'], 'webhooks.manage')
}
