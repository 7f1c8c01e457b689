import type { Centre } from '#core'
import { can, currentCentre, type Posted, signal, transaction } from '#shared'
import { TEST_EVENT, type WebhookEvent } from '../catalogue.js'
import { NOT_WHILE_OFF, turnOff } from '../turn_off.js'
import Webhook from '../webhook.js'
import { controls } from '../webhook_policy.js'
import { postSigned } from './post_signed.js'
import WebhookDelivery, { type WebhookAttempt } from './webhook_delivery.js'

const [MINUTE, HOUR] = [60_000, 3_600_000]
/** Ten attempts, over a little more than three days. */
const WAITS = [
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  ...[2, 5, 10, 14, 20, 24].map((each) => each * HOUR),
]
const DEAD_AFTER = 72 * HOUR
const ATTEMPTS_KEPT = 30

export function whyNotSent(webhook: Webhook, event: WebhookEvent): string | null {
  const centre = currentCentre() as Centre
  if (centre.isDemo) return 'The demo centre is fictional, and sends nothing.'
  if (centre.suspendedAt) return 'The centre was suspended.'
  if (event === TEST_EVENT) return null
  if (webhook.disabledReason) return NOT_WHILE_OFF
  return webhook.events.includes(event) ? null : 'The webhook no longer takes this event.'
}

/**
 * Tries once, holding no database connection meanwhile, and records how it went. Answers false if
 * the receiver should be left alone for now.
 */
export async function attemptDelivery(id: string): Promise<boolean> {
  const delivery = await WebhookDelivery.query()
    .where('id', id)
    .preload('webhook', (query) => query.preload('owner'))
    .first()
  if (!delivery?.webhook) return true

  const { webhook, event } = delivery
  const reason = whyNotSent(webhook, event)
  if (reason) {
    await settle(delivery, async () => change(delivery, { status: 'NOT_SENT', reason }))
    return true
  }
  if (event !== TEST_EVENT && !hasStanding(webhook)) {
    await settle(delivery, async (fresh) => {
      if (fresh.version === webhook.version) await turnOff(fresh, 'OWNER')
    })
    return false
  }

  const at = new Date()
  const posted = await postSigned(webhook, delivery)
  const attempt = {
    attemptedAt: at.toISOString(),
    status: posted.status,
    reason: failureOf(posted),
    milliseconds: Date.now() - at.getTime(),
  }
  await settle(delivery, async (fresh) => {
    await change(delivery, outcome(delivery, attempt, posted))
    // An answer from an address that has since been replaced says nothing of the new one.
    if (fresh.secretUrl === webhook.secretUrl) await judge(fresh, event, attempt)
  })
  return posted.status !== null && posted.status !== 429
}

function hasStanding(webhook: Webhook): boolean {
  const { owner } = webhook
  return Boolean(owner?.isActive && can(owner, 'webhooks.manage') && controls(owner, webhook))
}

/** Runs `work` with the webhook locked, unless it has been deleted meanwhile. */
function settle(
  { webhookId }: WebhookDelivery,
  work: (webhook: Webhook) => Promise<void>
): Promise<void> {
  return transaction(async () => {
    const query = Webhook.query().where('id', webhookId)
    query.knexQuery.forNoKeyUpdate()
    const webhook = await query.first()
    if (webhook) await work(webhook)
    signal('webhooks.manage')
  })
}

function failureOf(posted: Posted): string | null {
  const { status } = posted
  if (status === null) return posted.reason
  if (status >= 200 && status < 300) return null
  const isRedirect = status >= 300 && status < 400
  return `It answered ${status}.${isRedirect ? ' Redirects are not followed: enter the final address.' : ''}`
}

type Change = Partial<
  Pick<WebhookDelivery, 'status' | 'reason' | 'attempts' | 'failures' | 'nextAttemptAt'>
>

function outcome(delivery: WebhookDelivery, attempt: WebhookAttempt, posted: Posted): Change {
  const logged = {
    attempts: [...delivery.attempts, attempt].slice(-ATTEMPTS_KEPT),
    reason: attempt.reason,
  }
  if (!attempt.reason) return { ...logged, status: 'DELIVERED' }

  const usual = WAITS[delivery.failures]
  if (!usual || delivery.event === TEST_EVENT || posted.status === 410)
    return { ...logged, status: 'FAILED' }

  // The spread keeps a backlog from coming back all at once.
  const wait = Math.max(usual * (1 + Math.random() / 10), askedWait(posted))
  const failures = delivery.failures + 1
  return { ...logged, status: 'PENDING', failures, nextAttemptAt: new Date(Date.now() + wait) }
}

/** What a `Retry-After` header asks for, in seconds or as a date, up to a day. */
function askedWait(posted: Posted): number {
  const asked = (posted.status && posted.headers['retry-after']) || ''
  const wait = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()
  return Math.min(wait || 0, 24 * HOUR)
}

/** By query, because its subject may have been erased while the receiver was answering. */
async function change({ id }: WebhookDelivery, { attempts, ...values }: Change): Promise<void> {
  await WebhookDelivery.query()
    .where('id', id)
    .update({
      nextAttemptAt: null,
      ...values,
      ...(attempts && { attempts: JSON.stringify(attempts) }),
    })
}

/** Notes the webhook's health, which is not an edit of it. A test that fails counts for nothing. */
async function judge(
  webhook: Webhook,
  event: WebhookEvent,
  { status, reason }: WebhookAttempt
): Promise<void> {
  if (reason && event === TEST_EVENT) return

  const firstFailedAt = reason ? (webhook.firstFailedAt ?? new Date()) : null
  await Webhook.query().where('id', webhook.id).update({ firstFailedAt, lastAttemptAt: new Date() })

  if (status === 410) await turnOff(webhook, 'GONE')
  else if (firstFailedAt && Date.now() - firstFailedAt.getTime() >= DEAD_AFTER)
    await turnOff(webhook, 'FAILING')
}
