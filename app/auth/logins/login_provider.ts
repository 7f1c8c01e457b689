import { symbols } from '@adonisjs/auth'
import type { SessionGuardUser, SessionUserProviderContract } from '@adonisjs/auth/types/session'
import type { ChainableContract } from '@adonisjs/lucid/types/querybuilder'
import config from '#config/logins'
import { isId, systemSql } from '#shared'
import { findIdentities, holding, type Identity } from '../identities/identity.js'

export type LoginIdentity = Identity<{ id: string; last_seen_at?: string }>

export const ALIVE = `logins.last_seen_at > now() - :idleMinutes * interval '1 minute'
  and logins.created_at > now() - :maxHours * interval '1 hour'`
export const lifetimes = { idleMinutes: config.idleMinutes, maxHours: config.maxHours }
const TOUCH_EVERY_MS = Math.min(60_000, (config.idleMinutes * 60_000) / 10)

/** The cookie holds a login's id, not a user's, so that one device can be signed out alone. */
class LoginProvider implements SessionUserProviderContract<LoginIdentity> {
  declare [symbols.PROVIDER_REAL_USER]: LoginIdentity

  async createUserForGuard(identity: LoginIdentity): Promise<SessionGuardUser<LoginIdentity>> {
    return { getId: () => identity.extra.id, getOriginal: () => identity }
  }

  async findById(id: unknown): Promise<SessionGuardUser<LoginIdentity> | null> {
    if (!isId(id)) return null
    const [identity] = await findIdentities<LoginIdentity['extra']>({
      matching: `${holding('logins')} and ${ALIVE}`,
      bindings: { id, ...lifetimes },
      extra: 'logins',
      byKey: true,
    })
    if (!identity) return null

    if (Date.now() - Date.parse(identity.extra.last_seen_at!) > TOUCH_EVERY_MS) {
      await systemSql('update logins set last_seen_at = now() where id = :id', { id })
    }
    return this.createUserForGuard(identity)
  }
}

export const loginProvider = new LoginProvider()

/** Narrows a query of logins to those that have not expired. */
export function unexpired<Query extends ChainableContract>(query: Query): Query {
  return query.whereRaw(ALIVE, lifetimes)
}

export async function forgetExpiredLogins(): Promise<void> {
  await systemSql(`delete from logins where not (${ALIVE})`, lifetimes)
}
