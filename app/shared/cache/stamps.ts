import { randomUUID } from 'node:crypto'
import type { Cache } from '#config/cache'
import { currentUnit } from '../database/transaction.js'
import type { UnitOfWork } from '../database/unit_of_work.js'
import { currentCentre } from '../tenancy/current_centre.js'
import { withCache } from './with_cache.js'

// Each of a centre's channels has a random stamp, which is part of the key of every figure that
// changes with it. Dropping the stamp puts them all out of reach, even one still being worked out.

const outdatedBy = new WeakMap<UnitOfWork, Set<string>>()

function keyOf(channel: string): string {
  return `stamp:${currentCentre().id}:${channel}`
}

export function stampOf(cache: Cache, channel: string): Promise<string> {
  return cache.getOrSet({ key: keyOf(channel), ttl: '1h', factory: () => randomUUID() })
}

/** Drops the channel's stamp straight after the commit, and so before the change is answered. */
export function outdateOnCommit(channel: string): void {
  const unit = currentUnit()
  const keys = outdatedBy.get(unit) ?? new Set<string>()
  if (keys.size === 0) {
    outdatedBy.set(unit, keys)
    unit.afterCommit.unshift(() => withCache((cache) => cache.deleteMany({ keys: [...keys] })))
  }
  keys.add(keyOf(channel))
}
