import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { type Answer, field, forbidden, invalid, type Page } from '#shared'
import { aboutReachableStudents } from '../../users/student_reach.js'
import { currentUser } from '../../users/user.js'
import { guardianIdsOf } from '../audiences.js'
import { findSubject } from '../../users/find_subject.js'
import { cancelErasure } from './cancel_erasure.js'
import Erasure from './erasure.js'
import { erasureList } from './erasure_list.js'
import ErasureTransformer, { type ErasureData, mayCancel } from './erasure_transformer.js'
import { folded, wordsOf } from './name_matcher.js'
import { eraseNow, requestErasure } from './start_erasure.js'

export const erasureValidator = vine.create({
  /** The screens ask for it. A program may leave it out. */
  confirmName: field.line(500).nullable().optional(),
})

export default class ErasuresController {
  index(ctx: HttpContext): Promise<Page<ErasureData>> {
    return erasureList.respond(
      ctx,
      aboutReachableStudents(Erasure.query(), currentUser(), 'personalData.erase', 'user_id')
    )
  }

  async store(ctx: HttpContext): Promise<Answer<ErasureData>> {
    const person = await findSubject(ctx.params.id, 'personalData.erase')
    const { confirmName } = await ctx.request.validateUsing(erasureValidator)
    if (confirmName !== undefined && !isSameName(confirmName, person.name)) {
      throw invalid('confirmName', `Type ${person.name} to confirm.`)
    }

    const isGuardian = (await guardianIdsOf(person.id)).includes(currentUser().id)
    const erasure = await (isGuardian ? requestErasure(person) : eraseNow(person))
    ctx.response.status(201)
    return present(ctx, erasure)
  }

  async destroy(ctx: HttpContext): Promise<Answer<ErasureData>> {
    const person = await findSubject(ctx.params.id, 'personalData.erase')
    const erasure = await cancelErasure(person, (waiting) => {
      if (!mayCancel(waiting)) throw forbidden('Ask the centre if these records are still needed.')
    })
    return present(ctx, erasure)
  }
}

function isSameName(typed: string | null, name: string): boolean {
  return typed !== null && folded(wordsOf(typed).join()) === folded(wordsOf(name).join())
}

async function present({ serialize }: HttpContext, { id }: Erasure): Promise<Answer<ErasureData>> {
  const query = Erasure.query().where({ id }).preload('user').preload('requestedBy')
  return serialize(ErasureTransformer.transform(await query.firstOrFail()))
}
