import type { HttpContext } from '@adonisjs/core/http'
import { currentUser, findTeacher } from '#core'
import { type Answer, answer, findReachable, findReferenced, type Page, transaction } from '#shared'
import AvailabilityPolicy from './availability_policy.js'
import { createLeaveValidator, updateLeaveValidator } from './availability_validator.js'
import Leave from './leave.js'
import { leaveList } from './leave_list.js'
import LeaveTransformer, { type LeaveData, withLeaveDetails } from './leave_transformer.js'

export default class LeavesController {
  index(ctx: HttpContext): Promise<Page<LeaveData>> {
    return leaveList.respond(ctx, AvailabilityPolicy.leaveReachableBy(currentUser()))
  }

  async show({ params, serialize }: HttpContext): Promise<Answer<LeaveData>> {
    return serialize(LeaveTransformer.transform(await find(params.id)))
  }

  async store({ request, response, serialize }: HttpContext): Promise<Answer<LeaveData>> {
    const user = currentUser()
    const { teacherId = user.id, ...details } = await request.validateUsing(createLeaveValidator)
    await findReferenced(AvailabilityPolicy.teachersReachableBy(user), teacherId, 'teacherId')
    await findTeacher(teacherId)

    const leave = await Leave.create({ teacherId, ...details })
    response.status(201)
    return serialize(LeaveTransformer.transform(await find(leave.id)))
  }

  async update(ctx: HttpContext): Promise<Answer<LeaveData>> {
    const leave = await find(ctx.params.id)
    const { version, ...changes } = await ctx.request.validateUsing(updateLeaveValidator)
    await transaction(async () => (await leave.locked(version)).merge(changes).save())
    return this.show(ctx)
  }

  async destroy({ params }: HttpContext): Promise<Answer<null>> {
    await (await find(params.id)).delete()
    return answer(null)
  }
}

function find(id: string): Promise<Leave> {
  return findReachable(withLeaveDetails(AvailabilityPolicy.leaveReachableBy(currentUser())), id)
}
