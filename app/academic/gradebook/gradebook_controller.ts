import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { aboutReachableStudents, currentUser } from '#core'
import {
  type Answer,
  answer,
  field,
  findReachable,
  type Page,
  sendRows,
  withinReach,
} from '#shared'
import Cohort from '../cohorts/cohort.js'
import { exportColumns, type GradebookData, gradebookOf } from './gradebook.js'
import Mark from './mark.js'
import { type MarkData, markList } from './mark_list.js'

const gradebookQuery = vine.create({
  from: field.date().optional(),
  to: field.date().optional(),
  format: vine.enum(['csv', 'xlsx'] as const).optional(),
})

export default class GradebookController {
  marks(ctx: HttpContext): Promise<Page<MarkData>> {
    const marks = aboutReachableStudents(Mark.standing(), currentUser(), 'marks.read')
    return markList.respond(ctx, marks)
  }

  async show(ctx: HttpContext): Promise<Answer<GradebookData>> {
    const user = currentUser()
    const cohorts = withinReach(Cohort.query(), user, 'gradebook.read', {
      assigned: (query) => query.where('teacherId', user.id),
    })
    const cohort = await findReachable(cohorts, ctx.params.id)
    const { format, ...range } = await gradebookQuery.validate(ctx.request.qs())
    const gradebook = await gradebookOf(cohort.id, range)
    if (!format) return answer(gradebook)

    const columns = exportColumns(gradebook)
    return sendRows(ctx, { name: 'gradebook', format, columns }, gradebook.rows)
  }
}
