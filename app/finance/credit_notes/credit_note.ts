import { belongsTo, hasMany } from '@adonisjs/lucid/orm'
import type { BelongsTo, HasMany } from '@adonisjs/lucid/types/relations'
import { CreditNoteSchema } from '#database/schema'
import { type AuditDescription, tenantModel } from '#shared'
import Invoice from '../invoices/invoice.js'
import { referenceOf, referenceSql } from '../references.js'
import CreditNoteLine from './credit_note_line.js'

export const CREDIT_NOTE_REFERENCE_SQL = referenceSql('CN')

/** Takes part of an issued invoice back. It never changes. */
export default class CreditNote extends tenantModel(CreditNoteSchema) {
  @belongsTo(() => Invoice)
  declare invoice: BelongsTo<typeof Invoice>

  @hasMany(() => CreditNoteLine)
  declare lines: HasMany<typeof CreditNoteLine>

  get reference(): string {
    return referenceOf('CN', this.number)
  }

  describe(): AuditDescription {
    return { entity: 'credit_note', label: this.reference, subjectId: this.studentId }
  }
}
