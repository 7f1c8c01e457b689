import { belongsTo } from '@adonisjs/lucid/orm'
import type { LucidModel } from '@adonisjs/lucid/types/model'
import type { BelongsTo } from '@adonisjs/lucid/types/relations'
import { User } from '#core'
import { MembershipSchema } from '#database/schema'
import {
  type AuditDescription,
  publish,
  type Query,
  signal,
  tenantModel,
  transaction,
} from '#shared'
import Cohort from '../cohorts/cohort.js'

/** A student's place in a cohort, from one date to another, both inclusive. */
export default class Membership extends tenantModel(MembershipSchema) {
  @belongsTo(() => Cohort)
  declare cohort: BelongsTo<typeof Cohort>

  @belongsTo(() => User, { foreignKey: 'studentId' })
  declare student: BelongsTo<typeof User>

  static on(date: string): Query<typeof Membership> {
    return Membership.notEndedBy(date).where('startsOn', '<=', date)
  }

  static notEndedBy(date: string): Query<typeof Membership> {
    return Membership.query().whereRaw('(ends_on is null or ends_on >= ?)', [date])
  }

  // Announced here and not by each action, so that no way of writing one can forget to.
  static saveAll<T extends LucidModel>(
    this: T,
    records: InstanceType<T>[],
    verbs?: string | { created?: string; updated?: string }
  ): Promise<void> {
    return announced(records as unknown as Membership[], () =>
      super.saveAll.call(this, records, verbs)
    )
  }

  saveAs(verb: string): Promise<this> {
    return announced([this], () => super.saveAs(verb))
  }

  delete(): Promise<void> {
    return announced([this], () => super.delete())
  }

  describe(): AuditDescription {
    return { entity: 'membership', subjectId: this.studentId }
  }
}

function announced<T>(memberships: Membership[], write: () => Promise<T>): Promise<T> {
  const studentIds = [...new Set(memberships.map(({ studentId }) => studentId))]
  return transaction(() => {
    if (studentIds.length > 0) {
      publish('memberships.changed', { studentIds })
      signal('memberships.read', { studentIds })
    }
    return write()
  })
}
