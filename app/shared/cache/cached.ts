import { createHash } from 'node:crypto'
import type { Channel } from '../live/signal.js'
import type { Permission } from '../modules/declarations.js'
import { can } from '../permissions/reach.js'
import { currentActor, currentCentre } from '../tenancy/current_centre.js'
import { today } from '../time/calendar.js'
import { stampOf } from './stamps.js'
import { withCache } from './with_cache.js'

const LIFE_MS = 60_000

export type Aggregate = {
  /** Its name, and whatever else the answer depends on, such as dates. */
  key: unknown[]
  /** Those who hold this over the whole centre share one answer. Anyone else has their own. */
  permission: Permission
  /** For rows that differ even between those who reach the whole centre. */
  perUser?: boolean
  /** A signal on one of these channels discards the answer, as does an audit event of such a record. */
  changesWith: (Channel | `record:${string}`)[]
}

const underWay = new Map<string, Promise<unknown>>()

/**
 * An aggregate that is at most a minute old. It must be plain JSON, and is never a list of records.
 * This does not authorise: the caller has already.
 */
export async function cached<T>(aggregate: Aggregate, compute: () => Promise<T>): Promise<T> {
  const found = await withCache(async (cache) => {
    const stamps = await Promise.all(aggregate.changesWith.map((each) => stampOf(cache, each)))
    const key = keyOf(aggregate, stamps)
    return { key, kept: await cache.get<{ value: T } | undefined>({ key }) }
  })
  if (!found) return compute()
  if (found.kept) return found.kept.value

  // One signal sends every open screen here at once.
  const { key } = found
  if (!underWay.has(key)) {
    underWay.set(
      key,
      computeAndKeep(key, compute).finally(() => underWay.delete(key))
    )
  }
  return underWay.get(key) as Promise<T>
}

async function computeAndKeep<T>(key: string, compute: () => Promise<T>): Promise<T> {
  const expires = Date.now() + LIFE_MS
  const value = await compute()
  const ttl = expires - Date.now()
  if (ttl > 0) await withCache((cache) => cache.set({ key, value: { value }, ttl }))
  return value
}

function keyOf({ key, permission, perUser }: Aggregate, stamps: string[]): string {
  const [actor, centre] = [currentActor(), currentCentre()]
  const reader = !perUser && can(actor, permission, 'centre') ? 'centre' : actor.id
  const parts = JSON.stringify([key, reader, centre.timezone, today(), stamps])
  return `${centre.id}:${permission}:${createHash('sha256').update(parts).digest('base64url')}`
}
