import { belongsTo } from '@adonisjs/lucid/orm'
import type { BelongsTo } from '@adonisjs/lucid/types/relations'
import { WebhookDeliverySchema } from '#database/schema'
import { currentCentre, now, tenantModel } from '#shared'
import type { WebhookBodies, WebhookData, WebhookEvent } from '../catalogue.js'
import Webhook from '../webhook.js'

export const DELIVERY_STATUSES = ['PENDING', 'DELIVERED', 'FAILED', 'NOT_SENT'] as const
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number]

export type WebhookAttempt = {
  attemptedAt: string
  /** The HTTP status, if there was an answer. */
  status: number | null
  /** Why it failed, if it did. */
  reason: string | null
  milliseconds: number
}

/** One event on its way to one webhook. Its id is the `webhook-id` of every attempt. */
export default class WebhookDelivery extends tenantModel(WebhookDeliverySchema) {
  declare event: WebhookEvent
  declare body: WebhookBodies[WebhookEvent]
  declare status: DeliveryStatus
  declare attempts: WebhookAttempt[]

  @belongsTo(() => Webhook)
  declare webhook: BelongsTo<typeof Webhook>

  // It is a log itself.
  describe(): null {
    return null
  }
}

export function bodyOf<Type extends WebhookEvent>(
  type: Type,
  data: WebhookData[Type]
): WebhookDelivery['body'] {
  const body = { type, timestamp: now().toISOString(), centreId: currentCentre().id, data }
  return body as WebhookDelivery['body']
}
