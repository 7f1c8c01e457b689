import { BaseTransformer } from '@adonisjs/core/transformers'
import { type Person, person } from '#core'
import { can, currentActor, type Query } from '#shared'
import type { CourseStatus } from '../course.js'
import {
  activeSql,
  currentLessonSql,
  lastActiveSql,
  selectSql,
  tallySql,
  throughCohortSql,
} from '../progress/progress_sql.js'
import type Enrolment from './enrolment.js'

export type EnrolmentData = {
  id: string
  courseId: string
  course: { id: string; title: string; status: CourseStatus }
  studentId: string
  student: Person
  active: boolean
  individual: boolean
  throughCohort: boolean
  percent: number
  lessonCount: number
  completedCount: number
  /** The one to do next. `today` is whether one of today's sessions teaches it. */
  currentLesson: { id: string; title: string; started: boolean; today: boolean } | null
  lastActiveAt: string | null
  /** When they first had nothing left to do. Lessons may have been added since. */
  completedAt: string | null
  can: { delete: boolean }
}

export function withEnrolmentDetails(query: Query<typeof Enrolment>): Query<typeof Enrolment> {
  return query
    .preload('course')
    .preload('student')
    .select('enrolments.*')
    .select(selectSql('active', activeSql), selectSql('through_cohort', throughCohortSql))
    .select(selectSql('tally', tallySql), selectSql('current_lesson', currentLessonSql))
    .select(selectSql('last_active_at', lastActiveSql))
}

export async function enrolmentsIn(query: Query<typeof Enrolment>): Promise<EnrolmentData[]> {
  const enrolments = await withEnrolmentDetails(query)
  return enrolments.map((enrolment) => new EnrolmentTransformer(enrolment).toObject())
}

export default class EnrolmentTransformer extends BaseTransformer<Enrolment> {
  toObject(): EnrolmentData {
    const enrolment = this.resource
    const { active, tally, ...extras } = enrolment.$extras

    return {
      ...this.pick(enrolment, ['id', 'courseId', 'studentId', 'individual']),
      course: this.pick(enrolment.course, ['id', 'title', 'status']),
      student: person(enrolment.student),
      active,
      throughCohort: extras.through_cohort,
      percent: tally.percent,
      lessonCount: tally.lessonCount,
      completedCount: tally.completedCount,
      currentLesson: extras.current_lesson,
      lastActiveAt: extras.last_active_at?.toISOString() ?? null,
      completedAt: enrolment.completedAt?.toISOString() ?? null,
      can: { delete: enrolment.individual && can(currentActor(), 'courses.assign') },
    }
  }
}
