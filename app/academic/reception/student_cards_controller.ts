import type { HttpContext } from '@adonisjs/core/http'
import { Code, type CodeData, MOST_LABELS, findStudent, printLabels, recordCode, User } from '#core'
import {
  type Answer,
  answer,
  currentCentre,
  findRecord,
  findReferenced,
  sendPdf,
  today,
} from '#shared'
import Cohort from '../cohorts/cohort.js'
import Membership from '../memberships/membership.js'
import { studentCardsValidator } from './reception_validator.js'

export default class StudentCardsController {
  async show({ params }: HttpContext): Promise<Answer<CodeData>> {
    return answer(await recordCode.show(await findRecord('student', params.id)))
  }

  async store({ params }: HttpContext): Promise<Answer<CodeData>> {
    return answer(await recordCode.issue(await findRecord('student', params.id)))
  }

  async destroy({ params }: HttpContext): Promise<Answer<CodeData>> {
    return answer(await recordCode.revoke(await findRecord('student', params.id)))
  }

  async print(ctx: HttpContext): Promise<void> {
    const { studentId, cohortId, withoutCard, firstPlace } =
      await ctx.request.validateUsing(studentCardsValidator)

    const students = User.query().where('role', 'STUDENT').whereNull('archivedAt')
    if (studentId) students.where('id', (await findStudent(studentId)).id)
    if (cohortId) {
      await findReferenced(Cohort.query(), cohortId, 'cohortId')
      students.whereIn('id', Membership.notEndedBy(today()).where({ cohortId }).select('studentId'))
    }
    if (withoutCard) students.whereNotIn('id', Code.inUse().select('recordId'))
    const found = await students.orderBy(['firstName', 'lastName', 'id']).limit(MOST_LABELS + 1)

    const pdf = await printLabels({
      kind: 'card',
      title: 'Student cards',
      note: `If found, please return to ${currentCentre().name}.`,
      records: found.map(({ id, name }) => ({ type: 'student', id, title: name, studentId: id })),
      firstPlace,
    })
    sendPdf(ctx, pdf, 'student-cards')
  }
}
