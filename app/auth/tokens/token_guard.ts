import { errors, symbols } from '@adonisjs/auth'
import type { AuthClientResponse, GuardContract } from '@adonisjs/auth/types'
import type { HttpContext } from '@adonisjs/core/http'
import { inCentre, systemSql } from '#shared'
import { findIdentities, holding, type Identity } from '../identities/identity.js'
import { readSecret } from '../identities/secrets.js'
import { createToken, TOKEN_PREFIX } from './create_token.js'

export type TokenIdentity = Identity<{ id: string; hash: string; last_used_at: string | null }>

const TOUCH_EVERY_MS = 60_000

/**
 * Bearer tokens. The stock guard takes three queries and a write per request, and knows nothing of
 * centres or of revoking by version; this one takes a single query.
 */
export class TokenGuard implements GuardContract<TokenIdentity> {
  declare [symbols.GUARD_KNOWN_EVENTS]: object

  readonly driverName = 'access_tokens'
  authenticationAttempted = false
  isAuthenticated = false
  user?: TokenIdentity

  constructor(private readonly ctx: HttpContext) {}

  async check(): Promise<boolean> {
    if (!this.authenticationAttempted) {
      this.authenticationAttempted = true
      this.user = await identityFor(this.ctx.request.header('authorization') ?? '')
      this.isAuthenticated = this.user !== undefined
    }
    return this.isAuthenticated
  }

  async authenticate(): Promise<TokenIdentity> {
    await this.check()
    return this.getUserOrFail()
  }

  getUserOrFail(): TokenIdentity {
    if (this.user) return this.user
    throw new errors.E_UNAUTHORIZED_ACCESS('Invalid token', { guardDriverName: this.driverName })
  }

  async authenticateAsClient({ user, centre }: TokenIdentity): Promise<AuthClientResponse> {
    const { token } = await inCentre(centre, () => createToken(user, 'Client', 1))
    return { headers: { authorization: `Bearer ${token}` } }
  }
}

async function identityFor(authorization: string): Promise<TokenIdentity | undefined> {
  const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? ''
  const secret = token.startsWith(TOKEN_PREFIX)
    ? readSecret(token.slice(TOKEN_PREFIX.length))
    : undefined
  if (!secret) return undefined

  const [identity] = await findIdentities<TokenIdentity['extra']>({
    matching: `${holding('api_tokens')} and api_tokens.expires_at > now()`,
    bindings: { id: secret.id },
    extra: 'api_tokens',
    byKey: true,
  })
  if (!identity || !secret.matches(identity.extra.hash)) return undefined

  const lastUsed = identity.extra.last_used_at
  if (!lastUsed || Date.now() - Date.parse(lastUsed) > TOUCH_EVERY_MS) {
    await systemSql('update api_tokens set last_used_at = now() where id = :id', { id: secret.id })
  }
  return identity
}
