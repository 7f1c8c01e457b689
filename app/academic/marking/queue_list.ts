import db from '@adonisjs/lucid/services/db'
import { currentUser, nameSql, type Person } from '#core'
import { column, filter, List, type Query, readingFrom } from '#shared'
import { WORK_KINDS, type WorkKind } from '../gradebook/mark.js'
import Assignment from '../homework/assignment.js'
import { homeworkToMark } from '../homework/sources.js'
import { quizzesToMark } from '../quizzes/sources.js'

/** One student's work that waits for a teacher. */
export type PieceToMark = {
  kind: WorkKind
  /** The record that its marking screen opens. */
  id: string
  workId: string
  title: string
  cohort: { id: string; name: string } | null
  student: Person
  submittedAt: string
  late: boolean
}

const PIECES = `
  select piece.*, trim(${nameSql('piece.student_id')}) as student_name, cohorts.name as cohort_name
  from (:homework union all :quizzes) as piece
  left join cohorts on cohorts.centre_id = :centreId and cohorts.id = piece.cohort_id`

/** What the caller may mark, of every kind, in the place of the assignments' own rows. */
export function piecesToMark(query = Assignment.query()): Query<typeof Assignment> {
  const [homework, quizzes] = [homeworkToMark, quizzesToMark].map((source) => {
    const { sql, bindings } = source(currentUser()).toSQL()
    return db.knexRawQuery(sql, [...bindings])
  })
  return readingFrom<typeof Assignment>(query, PIECES, { homework: homework!, quizzes: quizzes! })
}

class PieceTransformer {
  constructor(private readonly piece: Assignment) {}

  toObject(): PieceToMark {
    const { id, studentId, submittedAt, $extras: row } = this.piece
    return {
      kind: row.kind,
      id,
      workId: row.work_id,
      title: row.title,
      cohort: row.cohort_id && { id: row.cohort_id, name: row.cohort_name },
      student: { id: studentId, name: row.student_name },
      submittedAt: submittedAt!.toISOString(),
      late: row.late,
    }
  }
}

export const queueList = new List<typeof Assignment, PieceToMark>({
  name: 'marking-queue',
  transformer: PieceTransformer,
  details: piecesToMark,
  filters: {
    kind: filter.oneOf(WORK_KINDS, 'kind'),
    workId: filter.id('work_id'),
    cohortId: filter.id('cohort_id'),
    studentId: filter.id('student_id'),
    late: filter.flag('late'),
  },
  sorts: {
    submittedAt: 'submitted_at',
    student: 'student_name',
    title: 'title',
    cohort: 'cohort_name',
  },
  defaultSort: 'submittedAt',
  search: ['student_name', 'title', 'cohort_name'],
  columns: [
    column.text('Student', ({ student }) => student.name),
    column.text('Work', ({ title }) => title),
    column.choice('Kind', ({ kind }) => kind),
    column.text('Cohort', ({ cohort }) => cohort?.name),
    column.instant('Handed in', ({ submittedAt }) => submittedAt),
    column.text('Late', ({ late }) => (late ? 'Yes' : 'No')),
  ],
})
