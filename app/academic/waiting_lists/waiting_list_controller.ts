import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { aboutReachableStudents, currentUser, findStudent } from '#core'
import {
  type Answer,
  answer,
  field,
  findReachable,
  type Page,
  type Permission,
  type Query,
} from '#shared'
import { referencedCohort } from '../cohorts/cohort_policy.js'
import {
  answerOffer,
  joinWaitingList,
  moveOnWaitingList,
  removeFromWaitingList,
} from './change_waiting_list.js'
import WaitingListEntry from './waiting_list_entry.js'
import { waitingListEntryList } from './waiting_list_entry_list.js'
import WaitingListTransformer, {
  type WaitingListEntryData,
  withEntryDetails,
} from './waiting_list_transformer.js'

const joinValidator = vine.create({ cohortId: field.id(), studentId: field.id() })
const moveValidator = vine.create({ position: field.count(1, 10_000) })
const answerValidator = vine.create({ answer: vine.enum(['ACCEPTED', 'DECLINED'] as const) })

export default class WaitingListController {
  index(ctx: HttpContext): Promise<Page<WaitingListEntryData>> {
    return waitingListEntryList.respond(ctx, reachable())
  }

  show(ctx: HttpContext): Promise<Answer<WaitingListEntryData>> {
    return present(ctx, ctx.params.id)
  }

  async store(ctx: HttpContext): Promise<Answer<WaitingListEntryData>> {
    const { cohortId, studentId } = await ctx.request.validateUsing(joinValidator)
    const cohort = await referencedCohort(cohortId)

    const entry = await joinWaitingList(cohort, await findStudent(studentId))
    ctx.response.status(201)
    return present(ctx, entry.id)
  }

  async update(ctx: HttpContext): Promise<Answer<WaitingListEntryData>> {
    const entry = await findReachable(reachable(), ctx.params.id)
    const { position } = await ctx.request.validateUsing(moveValidator)
    await moveOnWaitingList(entry, position)
    return present(ctx, entry.id)
  }

  async answer(ctx: HttpContext): Promise<Answer<WaitingListEntryData>> {
    const entry = await findReachable(reachable('waitingLists.answer'), ctx.params.id)
    const body = await ctx.request.validateUsing(answerValidator)
    await answerOffer(entry, body.answer === 'ACCEPTED')
    return present(ctx, entry.id)
  }

  async destroy({ params }: HttpContext): Promise<Answer<null>> {
    await removeFromWaitingList(await findReachable(reachable(), params.id))
    return answer(null)
  }
}

function reachable(permission: Permission = 'waitingLists.read'): Query<typeof WaitingListEntry> {
  return aboutReachableStudents(WaitingListEntry.query(), currentUser(), permission)
}

async function present(
  { serialize }: HttpContext,
  id: string
): Promise<Answer<WaitingListEntryData>> {
  return serialize(
    WaitingListTransformer.transform(await findReachable(withEntryDetails(reachable()), id))
  )
}
