import type { HttpContext } from '@adonisjs/core/http'
import { currentUser, findStudent } from '#core'
import { type Answer, answer, findReachable, type Page, type Query } from '#shared'
import { referencedCohort } from '../cohorts/cohort_policy.js'
import { removeMembership } from './end_memberships.js'
import { changeMembership, enrol } from './enrol.js'
import type Membership from './membership.js'
import { membershipList } from './membership_list.js'
import MembershipPolicy from './membership_policy.js'
import MembershipTransformer, {
  type MembershipData,
  withMembershipDetails,
} from './membership_transformer.js'
import {
  createMembershipValidator,
  transferValidator,
  updateMembershipValidator,
} from './membership_validator.js'
import { transfer } from './transfer.js'

export default class MembershipsController {
  index(ctx: HttpContext): Promise<Page<MembershipData>> {
    return membershipList.respond(ctx, reachable())
  }

  show(ctx: HttpContext): Promise<Answer<MembershipData>> {
    return present(ctx, ctx.params.id)
  }

  async store(ctx: HttpContext): Promise<Answer<MembershipData>> {
    const { cohortId, studentId, ...dates } =
      await ctx.request.validateUsing(createMembershipValidator)
    const cohort = await referencedCohort(cohortId)

    const membership = await enrol(cohort, await findStudent(studentId), dates)
    ctx.response.status(201)
    return present(ctx, membership.id)
  }

  async update(ctx: HttpContext): Promise<Answer<MembershipData>> {
    const membership = await findReachable(reachable(), ctx.params.id)
    await changeMembership(membership, await ctx.request.validateUsing(updateMembershipValidator))
    return present(ctx, membership.id)
  }

  async transfer(ctx: HttpContext): Promise<Answer<MembershipData>> {
    const former = await findReachable(reachable(), ctx.params.id)
    const { cohortId, startsOn, version } = await ctx.request.validateUsing(transferValidator)
    const cohort = await referencedCohort(cohortId)

    const membership = await transfer(former, cohort, startsOn, version)
    ctx.response.status(201)
    return present(ctx, membership.id)
  }

  async destroy({ params }: HttpContext): Promise<Answer<null>> {
    await removeMembership(await findReachable(reachable(), params.id))
    return answer(null)
  }
}

function reachable(): Query<typeof Membership> {
  return MembershipPolicy.reachableBy(currentUser())
}

async function present({ serialize }: HttpContext, id: string): Promise<Answer<MembershipData>> {
  return serialize(
    MembershipTransformer.transform(await findReachable(withMembershipDetails(reachable()), id))
  )
}
