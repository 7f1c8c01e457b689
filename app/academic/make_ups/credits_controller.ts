import type { HttpContext } from '@adonisjs/core/http'
import { aboutReachableStudents, currentUser, findStudent } from '#core'
import {
  type Answer,
  answer,
  findReachable,
  type Page,
  type Permission,
  type Query,
  setting,
} from '#shared'
import { referencedCohort } from '../cohorts/cohort_policy.js'
import { bookMakeUp, booksAsStaff, cancelBooking } from './book_make_up.js'
import { creditList } from './credit_list.js'
import CreditTransformer, {
  type MakeUpCreditData,
  withCreditDetails,
} from './credit_transformer.js'
import { grantCredit, revokeCredit } from './grant_credit.js'
import MakeUpCredit from './make_up_credit.js'
import { bookingValidator, grantValidator, optionsValidator } from './make_up_validator.js'
import { type MakeUpOption, suitableSessions } from './suitable_sessions.js'

export type MakeUpPolicy = {
  noticeHours: number
  perMonth: number
  expiryDays: number
  forCancellations: boolean
}

export default class MakeUpCreditsController {
  index(ctx: HttpContext): Promise<Page<MakeUpCreditData>> {
    return creditList.respond(ctx, reachable())
  }

  show(ctx: HttpContext): Promise<Answer<MakeUpCreditData>> {
    return present(ctx, ctx.params.id)
  }

  policy(): Answer<MakeUpPolicy> {
    return answer({
      noticeHours: setting('makeUpNoticeHours'),
      perMonth: setting('makeUpsPerMonth'),
      expiryDays: setting('makeUpExpiryDays'),
      forCancellations: setting('makeUpsForCancellations'),
    })
  }

  async store(ctx: HttpContext): Promise<Answer<MakeUpCreditData>> {
    const { studentId, cohortId, ...grant } = await ctx.request.validateUsing(grantValidator)
    const cohort = await referencedCohort(cohortId)

    const credit = await grantCredit(await findStudent(studentId), cohort, grant)
    ctx.response.status(201)
    return present(ctx, credit.id)
  }

  async destroy(ctx: HttpContext): Promise<Answer<MakeUpCreditData>> {
    await revokeCredit(await findReachable(reachable('makeUps.manage'), ctx.params.id))
    return this.show(ctx)
  }

  async options({ params, request }: HttpContext): Promise<Answer<MakeUpOption[]>> {
    const bookable = reachable('makeUps.book').preload('bookedSession')
    const credit = await findReachable(bookable, params.id)
    const { cohortId } = await request.validateUsing(optionsValidator)

    if (credit.status !== 'AVAILABLE') return answer([])
    return answer(await suitableSessions(credit, booksAsStaff() ? { cohortId } : {}))
  }

  async book(ctx: HttpContext): Promise<Answer<MakeUpCreditData>> {
    const credit = await findReachable(reachable('makeUps.book'), ctx.params.id)
    const { sessionId } = await ctx.request.validateUsing(bookingValidator)
    await bookMakeUp(credit, sessionId)
    return this.show(ctx)
  }

  async cancel(ctx: HttpContext): Promise<Answer<MakeUpCreditData>> {
    await cancelBooking(await findReachable(reachable('makeUps.book'), ctx.params.id))
    return this.show(ctx)
  }
}

function reachable(permission: Permission = 'makeUps.read'): Query<typeof MakeUpCredit> {
  return aboutReachableStudents(MakeUpCredit.query(), currentUser(), permission)
}

async function present({ serialize }: HttpContext, id: string): Promise<Answer<MakeUpCreditData>> {
  const credit = await findReachable(withCreditDetails(reachable()), id)
  return serialize(CreditTransformer.transform(credit))
}
