import db from '@adonisjs/lucid/services/db'
import { type Query, today } from '#shared'
import Cohort from '../cohorts/cohort.js'
import Course from '../courses/course.js'
import Lesson from '../courses/outline/lesson.js'
import type { GradebookSource, WorkStanding } from '../gradebook/source.js'
import type { MarkingSource } from '../marking/source.js'
import Membership from '../memberships/membership.js'
import QuizAttempt, { bestOf } from './attempts/attempt.js'
import { attemptsToMarkBy } from './attempts/attempt_policy.js'
import Quiz from './quiz.js'

export const quizzesToMark: MarkingSource = (user) =>
  attemptsToMarkBy(user)
    .where('status', 'HANDED_IN')
    .select(
      db.raw(`id, centre_id, created_at, submitted_at, student_id, 'QUIZ', quiz_id,
        (select title from quizzes where quizzes.id = quiz_attempts.quiz_id), cohort_id, false`)
    )

/** The quizzes that the cohort's course shows now, and any other that was tried in the cohort. */
export const quizzesInGradebook: GradebookSource = async (cohortId, { from, to }) => {
  const course = Course.query()
    .select('id')
    .where('status', 'PUBLISHED')
    .whereIn('id', Cohort.query().select('courseId').where('id', cohortId))
  const lessons = Lesson.shown().select('id').whereIn('courseId', course)
  const shown = (await Quiz.current().select('id').whereIn('lessonId', lessons)).map(({ id }) => id)
  const tried = (): Query<typeof QuizAttempt> => QuizAttempt.counted().where({ cohortId })

  const quizzes = await Quiz.withSize()
    .whereBetween('openedOn', [from ?? '-infinity', to ?? 'infinity'])
    .where((either) => either.whereIn('id', shown).orWhereIn('id', tried().select('quizId')))
  const memberships = await Membership.notEndedBy(today()).where({ cohortId })
  const members = memberships.map(({ studentId }) => studentId)
  const attempts = await QuizAttempt.counted()
    .whereRaw('quiz_id = any(?)', [quizzes.map(({ id }) => id)])
    .where((either) => either.whereIn('studentId', members).orWhere({ cohortId }))
    .orderBy('number')
  const attemptsAt = Map.groupBy(attempts, ({ quizId }) => quizId)

  return quizzes.map(({ id, title, openedOn, size }) => {
    const byStudent = Map.groupBy(attemptsAt.get(id) ?? [], ({ studentId }) => studentId)
    const students = new Set([...(shown.includes(id) ? members : []), ...byStudent.keys()])
    const standings = [...students].map((each) => standingIn(each, byStudent.get(each) ?? []))
    return { kind: 'QUIZ', id, title, date: openedOn!, outOf: size.outOf, standings }
  })
}

function standingIn(studentId: string, attempts: QuizAttempt[]): WorkStanding {
  const shown = attempts.find(({ status }) => status === 'HANDED_IN') ?? bestOf(attempts)
  const status = !shown || shown.status === 'IN_PROGRESS' ? 'TO_DO' : shown.status
  return { studentId, recordId: shown?.id ?? null, status, late: false }
}
