import { createHash } from 'node:crypto'
import type { HttpContext } from '@adonisjs/core/http'
import { sql, systemSql } from '../database/sql.js'
import { transaction } from '../database/transaction.js'
import { currentActor } from '../tenancy/current_centre.js'
import { conflict, invalid } from './refusals.js'

export const LONGEST_KEY = 255
const KEPT_FOR = '7 days'

type Claim = { userId: string; key: string; fingerprint: string }

const THE_KEY = 'centre_id = :centreId and user_id = :userId and key = :key'

/**
 * Honours `Idempotency-Key`: a repeat gets the first answer. The key commits with the work, so a
 * repeat that arrives meanwhile waits for it, and a request that failed can be sent again.
 *
 * `inSteps` is for work that needs transactions of its own. The key then commits first, and a
 * repeat that arrives meanwhile is refused.
 */
export function idempotently<Body>(
  { request }: HttpContext,
  work: () => Promise<Body>,
  { inSteps = false } = {}
): Promise<Body> {
  const key = request.header('idempotency-key')
  if (!key) return work()
  if (key.length > LONGEST_KEY) {
    throw invalid('Idempotency-Key', `An idempotency key has at most ${LONGEST_KEY} characters.`)
  }

  const fingerprint = createHash('sha256')
    .update(JSON.stringify([request.url(), request.all()]))
    .digest('hex')
  const claim = { userId: currentActor().id, key, fingerprint }

  const once = async (): Promise<Body> => {
    const earlier = await earlierAnswer<Body>(claim)
    if (earlier) return earlier

    const response = await work().catch(async (error: unknown) => {
      if (inSteps) await sql(`delete from idempotency_keys where ${THE_KEY}`, claim)
      throw error
    })
    await sql(`update idempotency_keys set response = :response where ${THE_KEY}`, {
      ...claim,
      response: JSON.stringify(response),
    })
    return response
  }
  return inSteps ? once() : transaction(once)
}

/** Takes the key if it is new, and otherwise finds what it was answered. */
async function earlierAnswer<Body>(claim: Claim): Promise<Body | undefined> {
  const taken = await sql(
    `insert into idempotency_keys (centre_id, user_id, key, fingerprint)
     values (:centreId, :userId, :key, :fingerprint) on conflict do nothing returning key`,
    claim
  )
  if (taken.length > 0) return undefined

  const [stored] = await sql<{ fingerprint: string; response: Body | null; erased: unknown }>(
    `select fingerprint, response, response -> 'erased' as erased
     from idempotency_keys where ${THE_KEY}`,
    claim
  )
  if (stored && stored.fingerprint !== claim.fingerprint) {
    throw conflict('KEY_REUSED', 'This key was used for a different request.', 'Idempotency-Key')
  }
  if (stored?.erased) {
    const message = 'This was done already. Its answer named someone who has since been erased.'
    throw conflict('ALREADY_DONE', message, 'Idempotency-Key')
  }
  if (stored?.response) return stored.response
  throw conflict(
    'KEY_IN_USE',
    'The first request with this key has not finished.',
    'Idempotency-Key'
  )
}

export async function forgetOldIdempotencyKeys(): Promise<void> {
  await systemSql(`delete from idempotency_keys where created_at < now() - interval '${KEPT_FOR}'`)
}
