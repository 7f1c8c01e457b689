import type { User } from '#core'
import { addressProblem, conflict, forbidden, invalid, lockInCentre, transaction } from '#shared'
import { type ChosenEvent, labelOf, mayChoose } from './catalogue.js'
import { turnOff } from './turn_off.js'
import Webhook from './webhook.js'
import { authorizeControl } from './webhook_policy.js'
import type { NewWebhook, WebhookChanges } from './webhook_validator.js'

const MOST_WEBHOOKS = 10

export type WithSecret = { webhook: Webhook; secret: string }

export function addWebhook(user: User, { name, url, events }: NewWebhook): Promise<WithSecret> {
  return transaction(async () => {
    const webhook = new Webhook().merge({ name, events: [], ownerId: user.id })
    choose(webhook, user, events)
    point(webhook, url)

    await lockInCentre('webhooks')
    if ((await Webhook.query().select('id')).length >= MOST_WEBHOOKS)
      throw conflict('TOO_MANY_WEBHOOKS', `A centre has at most ${MOST_WEBHOOKS} webhooks.`)

    const secret = webhook.renewSecret()
    return { webhook: await webhook.save(), secret }
  })
}

export function changeWebhook(
  user: User,
  found: Webhook,
  changes: WebhookChanges
): Promise<Webhook> {
  const { name, url, events, enabled, version } = changes

  return transaction(async () => {
    const webhook = await found.locked(version)
    // Checked under the lock, since its events may just have changed.
    if (name || url || events || enabled) authorizeControl(user, webhook)
    if (url || events || enabled) webhook.ownerId = user.id

    if (events) choose(webhook, user, events)
    if (url) point(webhook, url)
    const isResumed = enabled && webhook.disabledReason !== null
    if (isResumed) webhook.merge({ disabledReason: null, firstFailedAt: null })
    await webhook.merge({ name }).saveAs(isResumed ? 'enabled' : 'updated')

    if (enabled === false) await turnOff(webhook, 'BY_HAND')
    return webhook
  })
}

export function rotateSecret(user: User, found: Webhook): Promise<WithSecret> {
  return transaction(async () => {
    const webhook = await found.locked()
    authorizeControl(user, webhook)
    const secret = webhook.renewSecret()
    return { webhook: await webhook.saveAs('secret_rotated'), secret }
  })
}

function choose(webhook: Webhook, user: User, events: ChosenEvent[]): void {
  const refused = events.find((event) => !webhook.events.includes(event) && !mayChoose(user, event))
  if (refused)
    throw forbidden(
      `You cannot choose “${labelOf(refused)}”, because you cannot see those records.`
    )
  webhook.events = events
}

function point(webhook: Webhook, url: string): void {
  const problem = addressProblem(url)
  if (problem) throw invalid('url', problem)
  webhook.pointAt(url)
}
