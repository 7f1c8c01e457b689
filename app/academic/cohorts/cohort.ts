import { belongsTo } from '@adonisjs/lucid/orm'
import type { BelongsTo } from '@adonisjs/lucid/types/relations'
import { User } from '#core'
import { CohortSchema } from '#database/schema'
import { type AuditDescription, conflict, type Query, tenantModel } from '#shared'
import Course from '../courses/course.js'

export default class Cohort extends tenantModel(CohortSchema) {
  @belongsTo(() => User, { foreignKey: 'teacherId' })
  declare teacher: BelongsTo<typeof User>

  @belongsTo(() => Course)
  declare course: BelongsTo<typeof Course>

  /** A cohort's seats change only under this lock. */
  static async lockedById(id: string): Promise<Cohort> {
    return (await Cohort.findOrFail(id)).locked()
  }

  static idsTaughtBy(teacherId: string): Query<typeof Cohort> {
    return Cohort.query().select('id').where('teacherId', teacherId)
  }

  requireOpen(): void {
    if (this.archivedAt)
      throw conflict('COHORT_ARCHIVED', 'This cohort has been archived.', 'cohortId')
  }

  requireOpenTo(studentId: string): void {
    this.requireOpen()
    if (this.oneToOneStudentId && this.oneToOneStudentId !== studentId)
      throw conflict('COHORT_ONE_TO_ONE', 'This is another student’s one-to-one.', 'cohortId')
  }

  describe(): AuditDescription {
    return { entity: 'cohort', label: this.name }
  }
}

/** SQL for the name of the cohort that `column` points at. */
export function cohortNameSql(column: string): string {
  return `(select name from cohorts where cohorts.id = ${column})`
}
