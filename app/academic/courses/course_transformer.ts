import { BaseTransformer } from '@adonisjs/core/transformers'
import db from '@adonisjs/lucid/services/db'
import { currentUser, type Person, person } from '#core'
import { can, type Query } from '#shared'
import type Course from './course.js'
import type { CourseStatus } from './course.js'
import CoursePolicy from './course_policy.js'
import { courseFiguresSql, lessonCountSql, selectSql } from './progress/progress_sql.js'

/** Over the students who are enrolled now. */
export type CourseFigures = { students: number; finished: number; percent: number }

export type CourseData = {
  id: string
  title: string
  slug: string
  description: string | null
  status: CourseStatus
  /** Whether each lesson unlocks only when those before it are complete. */
  inOrder: boolean
  teacherId: string | null
  teacher: Person | null
  /** Those that students are shown. */
  lessonCount: number
  /** For staff. */
  figures: CourseFigures | null
  version: number
  createdAt: string
  can: { update: boolean; updateOutline: boolean; copy: boolean; enrol: boolean }
}

export function withCourseDetails(query: Query<typeof Course>): Query<typeof Course> {
  const user = currentUser()
  const managed = CoursePolicy.managedBy(user).select('id')
  return query
    .preload('teacher')
    .select('courses.*')
    .select(selectSql('lesson_count', lessonCountSql('courses.id')))
    .select(selectSql('figures', user.role === 'STUDENT' ? 'null' : courseFiguresSql))
    .select(db.query().select('courses.id').whereIn('courses.id', managed).as('managed_id'))
}

export default class CourseTransformer extends BaseTransformer<Course> {
  toObject(): CourseData {
    const user = currentUser()
    const course = this.resource
    const { lesson_count: lessonCount, figures } = course.$extras
    const update = course.$extras.managed_id !== null
    const isOpen = course.status !== 'ARCHIVED'

    return {
      ...this.pick(course, ['id', 'title', 'slug', 'description', 'status', 'inOrder']),
      ...this.pick(course, ['teacherId', 'version']),
      teacher: person(course.teacher),
      lessonCount,
      figures,
      createdAt: course.createdAt.toISOString(),
      can: {
        update,
        updateOutline: update && isOpen,
        copy: can(user, 'courses.manage'),
        enrol: isOpen && can(user, 'courses.assign'),
      },
    }
  }
}
