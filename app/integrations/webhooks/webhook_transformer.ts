import { BaseTransformer } from '@adonisjs/core/transformers'
import { currentUser, person, type Person } from '#core'
import type { ChosenEvent } from './catalogue.js'
import { WHY_OFF } from './turn_off.js'
import type Webhook from './webhook.js'
import type { DisabledReason } from './webhook.js'
import { controls } from './webhook_policy.js'

export type WebhookView = {
  id: string
  name: string
  host: string
  /** `null` for a caller who may not see all that it sends. */
  url: string | null
  events: ChosenEvent[]
  enabled: boolean
  disabledReason: DisabledReason | null
  disabledMessage: string | null
  /** When the run of failures that it is in began. */
  firstFailedAt: string | null
  lastAttemptAt: string | null
  /** Until when the secret before this one signs too. */
  oldSecretEndsAt: string | null
  owner: Person | null
  version: number
  can: { update: boolean }
}

/** Needs its owner loaded. */
export default class WebhookTransformer extends BaseTransformer<Webhook> {
  toObject(): WebhookView {
    const webhook = this.resource
    const update = controls(currentUser(), webhook)

    return {
      ...this.pick(webhook, ['id', 'name', 'host', 'events', 'disabledReason', 'version']),
      url: update ? webhook.url : null,
      enabled: webhook.disabledReason === null,
      disabledMessage: webhook.disabledReason && WHY_OFF[webhook.disabledReason],
      firstFailedAt: webhook.firstFailedAt?.toISOString() ?? null,
      lastAttemptAt: webhook.lastAttemptAt?.toISOString() ?? null,
      oldSecretEndsAt: webhook.hasOldSecret ? webhook.oldSecretEndsAt!.toISOString() : null,
      owner: webhook.owner ? person(webhook.owner) : null,
      can: { update },
    }
  }
}
