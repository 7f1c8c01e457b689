import { BaseTransformer } from '@adonisjs/core/transformers'
import { currentUser, nameSql, type Person, person } from '#core'
import { can, column, filter, List, type Query } from '#shared'
import type SubjectLevel from './subject_level.js'

export type SubjectLevelData = {
  id: string
  studentId: string
  student: Person
  subject: string
  level: string
  assessedOn: string
  note: string | null
  assessor: Person | null
  can: { delete: boolean }
}

/** A teacher removes only what they recorded. */
export function mayRemove({ assessorId }: SubjectLevel): boolean {
  const user = currentUser()
  return can(user, 'levels.manage', assessorId === user.id ? undefined : 'centre')
}

export function withLevelDetails(query: Query<typeof SubjectLevel>): Query<typeof SubjectLevel> {
  return query.preload('student').preload('assessor')
}

export class SubjectLevelTransformer extends BaseTransformer<SubjectLevel> {
  toObject(): SubjectLevelData {
    const level = this.resource
    return {
      ...this.pick(level, ['id', 'studentId', 'subject', 'level', 'assessedOn', 'note']),
      student: person(level.student),
      assessor: person(level.assessor),
      can: { delete: mayRemove(level) },
    }
  }
}

const student = nameSql('subject_levels.student_id')

const IS_CURRENT = `not exists (select from subject_levels as later
  where (later.centre_id, later.student_id, later.subject)
      = (subject_levels.centre_id, subject_levels.student_id, subject_levels.subject)
    and (later.assessed_on, later.id) > (subject_levels.assessed_on, subject_levels.id))`

export const levelList = new List<typeof SubjectLevel, SubjectLevelData>({
  name: 'levels',
  transformer: SubjectLevelTransformer,
  details: withLevelDetails,
  filters: { studentId: filter.id('student_id'), current: filter.flag(IS_CURRENT) },
  sorts: { assessedOn: 'assessed_on', subject: 'subject', student },
  defaultSort: '-assessedOn',
  search: [student, 'subject', 'level'],
  columns: [
    column.text('Student', (row) => row.student.name),
    column.text('Subject', (row) => row.subject),
    column.text('Level', (row) => row.level),
    column.date('Assessed', (row) => row.assessedOn),
    column.text('By', (row) => row.assessor?.name),
    column.text('Note', (row) => row.note),
  ],
})
