import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { currentUser } from '#core'
import { type Answer, answer, field, findReachable, forbidden, invalid, notFound } from '#shared'
import { findSession } from '../../sessions/present_session.js'
import { holdsOverSession } from '../../sessions/session_policy.js'
import Course from '../course.js'
import CoursePolicy from '../course_policy.js'
import type { CourseFigures } from '../course_transformer.js'
import { enrolmentsReachableBy } from '../enrolments/enrolment_policy.js'
import { type EnrolmentData, enrolmentsIn } from '../enrolments/enrolment_transformer.js'
import { type OutlineModule, outlineOf } from '../outline/outline.js'
import { figuresOf } from './figures.js'
import { type SessionProgress, sessionProgress } from './session_progress.js'

const whoseValidator = vine.create({ studentId: field.id().optional() })

export type StudentProgress = EnrolmentData & { modules: OutlineModule[] }

export default class ProgressController {
  /** One student's; or, for staff who name none, that of all the students whom they reach. */
  async ofCourse(ctx: HttpContext): Promise<Answer<StudentProgress | CourseFigures>> {
    const user = currentUser()
    const course = await findReachable(Course.query(), ctx.params.id)
    const asked = await whoseValidator.validate(ctx.request.qs())
    const studentId = asked.studentId ?? (user.role === 'STUDENT' ? user.id : undefined)
    const enrolments = enrolmentsReachableBy(user).where('courseId', course.id)

    if (!studentId) {
      if (user.role === 'PARENT') throw invalid('studentId', 'Say which child.')
      await findReachable(CoursePolicy.reachableBy(user), course.id)
      return answer(await figuresOf(enrolments))
    }

    const [enrolment] = await enrolmentsIn(enrolments.where({ studentId }))
    if (!enrolment) throw notFound('That student is not on this course.', 'studentId')
    return answer({ ...enrolment, modules: await outlineOf(course, studentId) })
  }

  async ofSession({ params }: HttpContext): Promise<Answer<SessionProgress>> {
    const session = await findSession(params.id)
    if (!holdsOverSession(currentUser(), 'progress.read', session)) throw forbidden()
    return answer(await sessionProgress(session))
  }
}
