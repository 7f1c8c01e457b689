import type { HttpContext } from '@adonisjs/core/http'
import { currentUser, type User, UserPolicy } from '#core'
import { type Answer, answer, can, findReachable, isMailConfigured } from '#shared'
import AccountLink from '../links/account_link.js'
import SecondFactor from '../second_factors/second_factor.js'
import { needsSecondFactor } from '../second_factors/requirement.js'
import { withOwnAccount } from './own_account.js'

export type OwnAccountData = {
  identifier: string
  email: string | null
  /** An address that has been sent a link, and has not confirmed it yet. */
  pendingEmail: string | null
  secondFactor: { enabled: boolean; required: boolean; recoveryCodesLeft: number }
  can: { changeEmail: boolean }
}

export type AccountData = {
  hasPassword: boolean
  hasSecondFactor: boolean
  can: { issueSignInCard: boolean; signOut: boolean; clearSecondFactor: boolean }
}

const policy = new UserPolicy()

export default class AccountsController {
  own(): Promise<Answer<OwnAccountData>> {
    const required = needsSecondFactor(currentUser())

    return withOwnAccount(async (user) => {
      const factor = await SecondFactor.confirmedFor(user)
      return answer({
        identifier: user.identifier,
        email: user.email,
        pendingEmail: await pendingEmailOf(user),
        secondFactor: {
          enabled: factor !== null,
          required,
          recoveryCodesLeft: factor?.recoveryHashes.length ?? 0,
        },
        can: { changeEmail: isMailConfigured() && user.role !== 'STUDENT' },
      })
    })
  }

  /** How someone else signs in, for those who help people back in. */
  async show({ bouncer, params }: HttpContext): Promise<Answer<AccountData>> {
    const viewer = currentUser()
    const user = await findReachable(UserPolicy.reachableBy(viewer), params.id)
    await bouncer.with(UserPolicy).authorize('invite', user)

    const hasSecondFactor = (await SecondFactor.confirmedFor(user)) !== null
    return answer({
      hasPassword: user.passwordHash !== null,
      hasSecondFactor,
      can: {
        issueSignInCard: user.role === 'STUDENT' && can(viewer, 'users.issueSignInCard', 'centre'),
        signOut: can(viewer, 'users.signOut') && policy.update(viewer, user),
        clearSecondFactor:
          hasSecondFactor &&
          can(viewer, 'users.clearSecondFactor') &&
          policy.controlSignIn(viewer, user),
      },
    })
  }
}

async function pendingEmailOf({ id, loginVersion }: User): Promise<string | null> {
  const link = await AccountLink.query()
    .where({ userId: id, loginVersion, purpose: 'EMAIL_CHANGE' })
    .where('expiresAt', '>', new Date())
    .first()
  return link?.email ?? null
}
