import { outdateOnCommit } from '../cache/stamps.js'
import { currentUnit } from '../database/transaction.js'
import type { Permission } from '../modules/declarations.js'
import { currentCentre } from '../tenancy/current_centre.js'

/** The permission that reads what has changed, or a user's own notifications. */
export type Channel = Permission | 'inbox'

export type Audience = {
  /** Reaches whoever holds the permission over one of these students. */
  studentIds?: (string | null | undefined)[]
  /** Reaches these users too, such as a session's teacher or a ticket's requester. */
  userIds?: (string | null | undefined)[]
}

export type Signal = { centreId: string; channel: Channel; studentIds: string[]; userIds: string[] }

// A PostgreSQL notification holds 8,000 bytes.
const IDS_PER_SIGNAL = 80

/**
 * Tells open screens, on commit, that something has changed. Those who hold the permission over the
 * whole centre always hear. They are told only the channel's name, and ask the API for the rest.
 * The cached figures that change with the channel are discarded.
 */
export function signal(channel: Channel, audience: Audience = {}): void {
  outdateOnCommit(channel)
  const [studentIds, userIds] = [distinct(audience.studentIds), distinct(audience.userIds)]
  do {
    const part: Signal = {
      centreId: currentCentre().id,
      channel,
      studentIds: studentIds.splice(0, IDS_PER_SIGNAL),
      userIds: userIds.splice(0, IDS_PER_SIGNAL),
    }
    currentUnit().signals.add(JSON.stringify(part))
  } while (studentIds.length + userIds.length > 0)
}

function distinct(ids: Audience['userIds'] = []): string[] {
  return [...new Set(ids)].filter((id) => typeof id === 'string')
}
