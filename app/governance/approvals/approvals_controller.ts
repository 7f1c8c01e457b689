import type { HttpContext } from '@adonisjs/core/http'
import { currentUser } from '#core'
import { type Answer, findReachable, forbidden, idempotently, type Page } from '#shared'
import type Approval from './approval.js'
import { approvalList } from './approval_list.js'
import ApprovalPolicy from './approval_policy.js'
import ApprovalTransformer, {
  type ApprovalData,
  withApprovalDetails,
} from './approval_transformer.js'
import { approve, reject, withdraw } from './decide_approval.js'
import { decisionValidator } from './decision_validator.js'

export default class ApprovalsController {
  index(ctx: HttpContext): Promise<Page<ApprovalData>> {
    return approvalList.respond(ctx, ApprovalPolicy.reachableBy(currentUser()))
  }

  async show({ params, serialize }: HttpContext): Promise<Answer<ApprovalData>> {
    return serialize(ApprovalTransformer.transform(await find(params.id)))
  }

  async decide(ctx: HttpContext): Promise<Answer<ApprovalData>> {
    const approval = await find(ctx.params.id)
    if (await ctx.bouncer.with(ApprovalPolicy).denies('decide', approval))
      throw forbidden('You asked for this, so someone else must decide it.')

    const { decision, reason } = await ctx.request.validateUsing(decisionValidator)
    const decide = async (): Promise<Answer<ApprovalData>> => {
      await (decision === 'APPROVED' ? approve : reject)(approval, reason || null)
      return this.show(ctx)
    }
    return idempotently(ctx, decide, { inSteps: true })
  }

  async withdraw(ctx: HttpContext): Promise<Answer<ApprovalData>> {
    const approval = await find(ctx.params.id)
    await ctx.bouncer.with(ApprovalPolicy).authorize('withdraw', approval)
    await withdraw(approval)
    return this.show(ctx)
  }
}

function find(id: string): Promise<Approval> {
  return findReachable(withApprovalDetails(ApprovalPolicy.reachableBy(currentUser())), id)
}
