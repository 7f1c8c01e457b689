import db from '@adonisjs/lucid/services/db'
import { today } from '#shared'
import type { GradebookSource } from '../gradebook/source.js'
import type { MarkingSource } from '../marking/source.js'
import Assignment, { DEADLINE_SQL, DUE_ON_SQL, homeworkSql, OWED_SQL } from './assignment.js'
import Homework from './homework.js'
import HomeworkPolicy from './homework_policy.js'

export const homeworkToMark: MarkingSource = (user) =>
  HomeworkPolicy.assignments(user, 'marking.manage')
    .where({ stage: 'HANDED_IN', excused: false })
    .select(
      db.raw(`id, centre_id, created_at, submitted_at, student_id, 'HOMEWORK' as kind,
        homework_id as work_id, ${homeworkSql('title')} as title,
        ${homeworkSql('cohort_id')} as cohort_id, (handed_in_on > ${DEADLINE_SQL}) is true as late`)
    )

export const homeworkInGradebook: GradebookSource = async (cohortId, { from, to }) => {
  const set = await Homework.query()
    .where('cohortId', cohortId)
    .whereNotNull('publishedAt')
    .whereBetween('dueOn', [from ?? '-infinity', to ?? 'infinity'])
  const assignments = await Assignment.given().whereRaw('homework_id = any(?)', [
    set.map(({ id }) => id),
  ])

  return set.map((homework) => ({
    kind: 'HOMEWORK',
    id: homework.id,
    title: homework.title,
    date: homework.dueOn,
    outOf: homework.points,
    standings: assignments
      .filter(({ homeworkId }) => homeworkId === homework.id)
      .map((assignment) => {
        assignment.$setRelated('homework', homework)
        const { id: recordId, studentId, status, isLate: late } = assignment
        return { recordId, studentId, status, late }
      }),
  }))
}

export type OverdueHomework = {
  assignmentId: string
  studentId: string
  homeworkId: string
  cohortId: string | null
  title: string
  dueOn: string
}

/** What these students still owe, and should have handed in before today. The oldest is first. */
export async function overdueHomework(studentIds: string[]): Promise<OverdueHomework[]> {
  const assignments = await Assignment.given()
    .whereRaw('student_id = any(?)', [studentIds])
    .whereRaw(`${OWED_SQL} and ${DUE_ON_SQL} < ?`, [today(), today()])
    .orderByRaw(`${DUE_ON_SQL}, id`)
    .preload('homework')

  return assignments.map(({ id, studentId, homeworkId, homework, dueOn }) => {
    const { cohortId, title } = homework
    return { assignmentId: id, studentId, homeworkId, cohortId, title, dueOn }
  })
}
