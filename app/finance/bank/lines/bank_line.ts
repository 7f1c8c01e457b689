import { belongsTo } from '@adonisjs/lucid/orm'
import type { BelongsTo } from '@adonisjs/lucid/types/relations'
import { User } from '#core'
import { BankLineSchema } from '#database/schema'
import { type AuditDescription, currentCentre, formatDate, formatMoney, tenantModel } from '#shared'

export const BANK_LINE_STATUSES = ['UNMATCHED', 'MATCHED', 'SET_ASIDE'] as const
export type BankLineStatus = (typeof BANK_LINE_STATUSES)[number]

export type StatementFormat = 'CSV' | 'OFX' | 'CAMT'

/** One payment into the centre's bank account. It is not in the books until it is MATCHED. */
export default class BankLine extends tenantModel(BankLineSchema) {
  declare status: BankLineStatus
  declare format: StatementFormat
  /** Why a person must look at it, however well it fits an invoice. */
  declare doubt: 'MAY_BE_REPEAT' | 'WAS_UNDONE' | null

  @belongsTo(() => User, { foreignKey: 'studentId' })
  declare student: BelongsTo<typeof User>

  get foreign(): boolean {
    return this.currency !== currentCentre().currency
  }

  describe(): AuditDescription {
    const label = `${formatMoney(this.amount, this.currency)} on ${formatDate(this.bookedOn)}`
    return { entity: 'bank_line', label, subjectId: this.studentId }
  }
}
