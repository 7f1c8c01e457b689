import { randomBytes } from 'node:crypto'
import encryption from '@adonisjs/core/services/encryption'
import { belongsTo } from '@adonisjs/lucid/orm'
import type { BelongsTo } from '@adonisjs/lucid/types/relations'
import { User } from '#core'
import { WebhookSchema } from '#database/schema'
import { type AuditDescription, conflict, tenantModel } from '#shared'
import type { ChosenEvent } from './catalogue.js'

export type DisabledReason = 'BY_HAND' | 'FAILING' | 'GONE' | 'OWNER'

const OVERLAP_MS = 24 * 3_600_000

const seal = (text: string): string => encryption.encrypt(text, undefined, 'webhook')
const open = (sealed: string): string | null => encryption.decrypt<string>(sealed, 'webhook')

/** An address in another system, and the events that are posted to it. */
export default class Webhook extends tenantModel(WebhookSchema) {
  declare events: ChosenEvent[]
  declare disabledReason: DisabledReason | null

  /** Whoever last set it up or turned it on. It sends nothing that they could not read. */
  @belongsTo(() => User, { foreignKey: 'ownerId' })
  declare owner: BelongsTo<typeof User>

  /** Kept as a secret, since many services let whoever has it in. `null` if APP_KEY has changed. */
  get url(): string | null {
    return open(this.secretUrl)
  }

  pointAt(address: string): void {
    const { href, host } = new URL(address)
    if (this.secretUrl && href === this.url) return
    this.secretUrl = seal(href)
    this.host = host
    this.firstFailedAt = null
  }

  /** Answers the new secret. The one before goes on signing for a day, while the receiver changes. */
  renewSecret(): string {
    const secret = `whsec_${randomBytes(32).toString('base64')}`
    if (this.secret) {
      this.oldSecret = this.secret
      this.oldSecretEndsAt = new Date(Date.now() + OVERLAP_MS)
    }
    this.secret = seal(secret)
    return secret
  }

  get hasOldSecret(): boolean {
    return this.oldSecretEndsAt !== null && this.oldSecretEndsAt > new Date()
  }

  get signingSecrets(): string[] {
    const sealed = this.hasOldSecret ? [this.secret, this.oldSecret!] : [this.secret]
    return sealed.flatMap((each) => open(each) ?? [])
  }

  requireOn(): void {
    if (this.disabledReason) throw conflict('WEBHOOK_OFF', 'This webhook is off. Turn it on first.')
  }

  describe(): AuditDescription {
    return { entity: 'webhook', label: this.name }
  }
}
