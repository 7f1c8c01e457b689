import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { currentUser } from '#core'
import {
  type Answer,
  answer,
  conflict,
  field,
  findReachable,
  lockInCentre,
  type Query,
  transaction,
} from '#shared'
import SavedComment from './saved_comment.js'

const MOST_COMMENTS = 100

const commentValidator = vine.create({ text: field.text(1000).minLength(1) })

export type SavedCommentData = { id: string; text: string }

export default class SavedCommentsController {
  async index(): Promise<Answer<SavedCommentData[]>> {
    return answer((await own().orderBy('text')).map(({ id, text }) => ({ id, text })))
  }

  async store({ request, response }: HttpContext): Promise<Answer<SavedCommentData>> {
    const { text } = await request.validateUsing(commentValidator)
    const authorId = currentUser().id

    const { id } = await transaction(async () => {
      await lockInCentre(`saved comments ${authorId}`)
      const saved = await own()
      const same = saved.find((each) => each.text === text)
      if (!same && saved.length >= MOST_COMMENTS)
        throw conflict(
          'TOO_MANY_COMMENTS',
          `You can keep ${MOST_COMMENTS} comments. Remove one first.`
        )
      return same ?? SavedComment.create({ authorId, text })
    })
    response.status(201)
    return answer({ id, text })
  }

  async destroy({ params }: HttpContext): Promise<Answer<null>> {
    await (await findReachable(own(), params.id)).delete()
    return answer(null)
  }
}

function own(): Query<typeof SavedComment> {
  return SavedComment.query().where('authorId', currentUser().id)
}
