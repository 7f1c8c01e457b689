import { belongsTo, hasMany } from '@adonisjs/lucid/orm'
import type { BelongsTo, HasMany } from '@adonisjs/lucid/types/relations'
import { User } from '#core'
import { HomeworkAssignmentSchema } from '#database/schema'
import { type AuditDescription, type Query, tenantModel, today } from '#shared'
import type { WorkStatus } from '../gradebook/source.js'
import Attempt from './attempt.js'
import Homework from './homework.js'

/** One student's share of a piece of homework. Its getters need `homework` loaded. */
export default class Assignment extends tenantModel(HomeworkAssignmentSchema) {
  static table = 'homework_assignments'

  declare stage: 'TO_DO' | 'HANDED_IN' | 'REDO' | 'MARKED'

  @belongsTo(() => Homework)
  declare homework: BelongsTo<typeof Homework>

  @belongsTo(() => User, { foreignKey: 'studentId' })
  declare student: BelongsTo<typeof User>

  @hasMany(() => Attempt)
  declare attempts: HasMany<typeof Attempt>

  /** Neither withdrawn, nor part of a draft. */
  static given(): Query<typeof Assignment> {
    return Assignment.query()
      .whereNull('withdrawnAt')
      .whereIn('homeworkId', Homework.query().select('id').whereNotNull('publishedAt'))
  }

  /** The last of the centre's days on which it is not late. */
  get deadline(): string {
    const { dueOn } = this.homework
    return this.extendedDueOn && this.extendedDueOn > dueOn ? this.extendedDueOn : dueOn
  }

  /** When the student's next answer is wanted. */
  get dueOn(): string {
    return this.redoBy ?? this.deadline
  }

  get isLate(): boolean {
    return !this.excused && this.handedInOn !== null && this.handedInOn > this.deadline
  }

  get status(): WorkStatus {
    if (this.excused) return 'EXCUSED'
    return this.stage === 'TO_DO' && this.deadline < today() ? 'MISSING' : this.stage
  }

  /** `collected` means that the teacher has scanned in its latest attempt. */
  get takesAnswers(): boolean {
    if (this.excused || this.withdrawnAt || this.collected || this.homework.archivedAt) return false
    return this.stage === 'HANDED_IN' ? this.homework.allowsChanges : this.stage !== 'MARKED'
  }

  /** A fresh copy with its homework. The homework is locked first, as it is everywhere. */
  async lockedWithHomework(version?: number): Promise<Assignment> {
    const homework = await Homework.query().where('id', this.homeworkId).forShare().firstOrFail()
    const assignment = await this.locked(version)
    assignment.$setRelated('homework', homework)
    return assignment
  }

  describe(): AuditDescription {
    return { entity: 'homework_assignment', label: this.homework?.title, subjectId: this.studentId }
  }
}

export function homeworkSql(column: string): string {
  return `(select ${column} from homework where homework.id = homework_assignments.homework_id)`
}

export const DEADLINE_SQL = `greatest(extended_due_on, ${homeworkSql('due_on')})`

export const DUE_ON_SQL = `coalesce(redo_by, ${DEADLINE_SQL})`

/** `status`, with today's date to bind. */
export const STATUS_SQL = `case when excused then 'EXCUSED'
  when stage = 'TO_DO' and ${DUE_ON_SQL} < ? then 'MISSING' else stage end`

/** Still wanted from the student, with today's date to bind. Leaving the cohort ends that. */
export const OWED_SQL = `stage in ('TO_DO', 'REDO') and not excused and ${homeworkSql(
  `archived_at is null and (cohort_id is null or exists (
     select 1 from memberships where memberships.centre_id = homework.centre_id
       and memberships.cohort_id = homework.cohort_id
       and memberships.student_id = homework_assignments.student_id
       and (ends_on is null or ends_on >= ?)))`
)}`
