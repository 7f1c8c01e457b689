import type { HttpContext } from '@adonisjs/core/http'
import { currentUser, UserPolicy } from '#core'
import { type Answer, answer, findReachable } from '#shared'
import { linkValidator, passwordLinkValidator } from '../links/link_validator.js'
import { findLink, holderOf, type LinkHolder, spendLink } from '../links/links.js'
import { beginLogin, type LoginStep } from '../logins/login_steps.js'
import { hashPassword, setPassword } from '../passwords/password.js'
import { inviteEveryoneValidator } from './invitation_validator.js'
import { type InvitationData, invite } from './invite.js'
import {
  countInvitees,
  type InvitationsData,
  type InviteesData,
  inviteEveryone,
} from './invite_everyone.js'

export default class InvitationsController {
  async store({ bouncer, params, response }: HttpContext): Promise<Answer<InvitationData>> {
    const user = await findReachable(UserPolicy.reachableBy(currentUser()), params.id)
    await bouncer.with(UserPolicy).authorize('invite', user)

    response.status(201)
    return answer(await invite(user))
  }

  async invitees(): Promise<Answer<InviteesData[]>> {
    return answer(await countInvitees())
  }

  async storeMany({ request, response }: HttpContext): Promise<Answer<InvitationsData>> {
    const { role, again } = await request.validateUsing(inviteEveryoneValidator)
    response.status(201)
    return answer(await inviteEveryone(role, again))
  }

  async preview({ request }: HttpContext): Promise<Answer<LinkHolder>> {
    const { token } = await request.validateUsing(linkValidator)
    return answer(holderOf(await findLink(token, 'INVITATION')))
  }

  async accept(ctx: HttpContext): Promise<Answer<LoginStep>> {
    const { token, password } = await ctx.request.validateUsing(passwordLinkValidator)
    const link = await findLink(token, 'INVITATION')
    const passwordHash = await hashPassword(password)

    const user = await spendLink(link, () => setPassword(link.user, passwordHash))
    return answer(await beginLogin(ctx, { user, centre: link.centre }))
  }
}
