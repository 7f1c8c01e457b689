import { Bouncer } from '@adonisjs/bouncer'
import type { HttpContext } from '@adonisjs/core/http'
import type { NextFn } from '@adonisjs/core/types/http'
import type { User } from '#core'
import { inCentre, notSignedIn, ruleOf } from '#shared'
import { barrierTo } from '../identities/admission.js'
import { requireSecondFactorIfDue } from '../second_factors/requirement.js'
import { usesToken } from './uses_token.js'

/** Finds who is calling, and runs the rest of the request as them, in their centre. */
export default class IdentityMiddleware {
  async handle(ctx: HttpContext, next: NextFn): Promise<void> {
    if (ruleOf(ctx).access === 'public') return next()

    const guard = ctx.auth.use(usesToken(ctx) ? 'program' : 'browser')
    await guard.check()
    if (!guard.user) throw notSignedIn()

    const barrier = barrierTo(guard.user)
    if (barrier) throw barrier

    const { user, centre } = guard.user
    ctx.bouncer = new Bouncer(user)
    const proceed = async (): Promise<void> => {
      await requireSecondFactorIfDue(ctx)
      await next()
    }
    await inCentre(centre, proceed, user)
  }
}

declare module '@adonisjs/core/http' {
  interface HttpContext {
    bouncer: Bouncer<User>
  }
}
