import { belongsTo, hasMany } from '@adonisjs/lucid/orm'
import type { BelongsTo, HasMany } from '@adonisjs/lucid/types/relations'
import { User } from '#core'
import { PaymentSchema } from '#database/schema'
import { type AuditDescription, conflict, formatMoney, tenantModel } from '#shared'
import type Invoice from '../invoices/invoice.js'
import { referenceOf } from '../references.js'
import Allocation from './allocation.js'

export const PAYMENT_METHODS = ['CASH', 'CHEQUE', 'TRANSFER', 'CARD'] as const
/** Credit that is brought forward is an opening balance: no money moved. */
export type PaymentMethod = (typeof PAYMENT_METHODS)[number] | 'BROUGHT_FORWARD'

/** One that could be on a bank statement by itself, and that no line of one stands for yet. */
export const AWAITS_BANK_LINE_SQL = `method not in ('CARD', 'BROUGHT_FORWARD')
  and reversed_on is null and not exists (
  select from bank_lines where bank_lines.centre_id = payments.centre_id and payment_id = payments.id)`

/** Money received. Its `unapplied` part is the family's credit. */
export default class Payment extends tenantModel(PaymentSchema) {
  declare method: PaymentMethod

  @belongsTo(() => User, { foreignKey: 'studentId' })
  declare student: BelongsTo<typeof User>

  @hasMany(() => Allocation)
  declare allocations: HasMany<typeof Allocation>

  /** Not its `reference`, which is what the payer quoted. */
  get receiptNumber(): string | null {
    return this.number ? referenceOf('RCT', this.number) : null
  }

  /** Its credit, less what is held for refunds that wait for approval. */
  get spendable(): number {
    return Math.max(0, this.unapplied - this.refunding)
  }

  get refundable(): number {
    return this.reversedOn ? 0 : this.amount - this.refunded - this.refunding
  }

  /** What it has on each invoice now. Needs its allocations loaded, with their invoices. */
  get parts(): { invoice: Invoice; amount: number }[] {
    return [...Map.groupBy(this.allocations, ({ invoiceId }) => invoiceId).values()]
      .map((moves) => ({
        invoice: moves[0]!.invoice,
        amount: moves.reduce((sum, move) => sum + move.amount, 0),
      }))
      .filter(({ amount }) => amount > 0)
  }

  requireStanding(field?: string): void {
    if (this.reversedOn) throw conflict('PAYMENT_REVERSED', 'This payment was reversed.', field)
  }

  describe(): AuditDescription {
    return { entity: 'payment', label: formatMoney(this.amount), subjectId: this.studentId }
  }
}
