import { hasMany } from '@adonisjs/lucid/orm'
import type { HasMany } from '@adonisjs/lucid/types/relations'
import { EnquirySchema } from '#database/schema'
import { audit, conflict, now, signal, tenantModel } from '#shared'
import Trial from './trial.js'

export const ENQUIRY_STATUSES = ['NEW', 'CONTACTED', 'TRIAL_BOOKED', 'ENROLLED', 'LOST'] as const
export type EnquiryStatus = (typeof ENQUIRY_STATUSES)[number]
export type EnquirySource = 'FORM' | 'STAFF'

/** A family's interest in a place for one child, from before either has an account. */
export default class Enquiry extends tenantModel(EnquirySchema) {
  declare status: EnquiryStatus
  declare source: EnquirySource

  @hasMany(() => Trial)
  declare trials: HasMany<typeof Trial>

  get guardianName(): string {
    return [this.guardianFirstName, this.guardianLastName].filter(Boolean).join(' ')
  }

  requireNotEnrolled(): void {
    if (this.status === 'ENROLLED')
      throw conflict('ALREADY_ENROLLED', 'This family has already been enrolled.')
  }

  /** Saves, and starts the time until deletion again. Needs a transaction. */
  async record(verb: string): Promise<this> {
    this.lastActivityAt = now()
    await this.save()
    this.audit(verb)
    return this
  }

  /** The log outlives the enquiry, so it is told the stage and none of the details. */
  audit(verb: string): void {
    audit({ entity: 'enquiry', verb, entityId: this.id, after: { status: this.status } })
    signal('enquiries.read')
  }

  describe(): null {
    return null
  }
}
