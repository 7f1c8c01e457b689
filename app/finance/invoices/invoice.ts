import { belongsTo, hasMany } from '@adonisjs/lucid/orm'
import type { BelongsTo, HasMany } from '@adonisjs/lucid/types/relations'
import { User } from '#core'
import { InvoiceSchema } from '#database/schema'
import { type AuditDescription, conflict, tenantModel, today } from '#shared'
import { referenceOf, referenceSql } from '../references.js'
import InvoiceLine from './invoice_line.js'

export const INVOICE_STATUSES = ['DRAFT', 'PENDING', 'PARTIAL', 'OVERDUE', 'PAID', 'VOID'] as const
export type InvoiceStatus = (typeof INVOICE_STATUSES)[number]

export const REFERENCE_SQL = referenceSql('INV')

export default class Invoice extends tenantModel(InvoiceSchema) {
  /** OVERDUE is never stored: it follows from the date, so no job has to keep it true. */
  declare status: Exclude<InvoiceStatus, 'OVERDUE'>

  @belongsTo(() => User, { foreignKey: 'studentId' })
  declare student: BelongsTo<typeof User>

  @hasMany(() => InvoiceLine)
  declare lines: HasMany<typeof InvoiceLine>

  /** What a payer quotes. */
  get reference(): string | null {
    return this.number ? referenceOf('INV', this.number) : null
  }

  get isUnpaid(): boolean {
    return this.status === 'PENDING' || this.status === 'PARTIAL'
  }

  get currentStatus(): InvoiceStatus {
    return this.isUnpaid && this.dueOn < today() ? 'OVERDUE' : this.status
  }

  /** Sets what is left to pay on an issued invoice, and the status that goes with it. */
  owe(balance: number): this {
    this.balance = balance
    if (balance === 0) this.status = 'PAID'
    else this.status = balance < this.total ? 'PARTIAL' : 'PENDING'
    return this
  }

  requireDraft(): void {
    if (this.status !== 'DRAFT') {
      throw conflict(
        'INVOICE_ISSUED',
        'An issued invoice cannot be changed. Correct it with a credit note, or void it.'
      )
    }
  }

  describe(): AuditDescription {
    return { entity: 'invoice', label: this.reference ?? 'Draft', subjectId: this.studentId }
  }
}
