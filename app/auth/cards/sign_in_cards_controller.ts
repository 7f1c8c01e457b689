import type { HttpContext } from '@adonisjs/core/http'
import { findSubject } from '#core'
import { type Answer, answer } from '#shared'
import { requireBrowser } from '../requests/uses_token.js'
import { issueSignInCard, type SignInCardData } from './issue_sign_in_card.js'

export default class SignInCardsController {
  async store(ctx: HttpContext): Promise<Answer<SignInCardData>> {
    const student = await findSubject(ctx.params.id, 'users.issueSignInCard', ['STUDENT'])
    requireBrowser(ctx)

    ctx.response.status(201)
    return answer(await issueSignInCard(student))
  }
}
