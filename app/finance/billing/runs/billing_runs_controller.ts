import type { HttpContext } from '@adonisjs/core/http'
import { type Answer, answer, findReachable, idempotently, type Page } from '#shared'
import BillingRun from './billing_run.js'
import BillingRunItem from './billing_run_item.js'
import { type BillingRunData, billingRunList, runData } from './billing_run_list.js'
import { runItemValidator, startRunValidator } from './billing_run_validator.js'
import { type RunItemData, runItemList } from './run_item_list.js'
import { confirmRun, discardRun, leaveOut, startRun } from './start_run.js'
import { studentsWithoutPlan, type WithoutPlanData } from './without_plan.js'

export default class BillingRunsController {
  index(ctx: HttpContext): Promise<Page<BillingRunData>> {
    return billingRunList.respond(ctx, BillingRun.query())
  }

  async show({ params }: HttpContext): Promise<Answer<BillingRunData>> {
    return answer(await runData(params.id))
  }

  async withoutPlan({ params }: HttpContext): Promise<Answer<WithoutPlanData>> {
    const run = await findReachable(BillingRun.query(), params.id)
    return answer(await studentsWithoutPlan(run.billsThrough))
  }

  async store({ request, response }: HttpContext): Promise<Answer<BillingRunData>> {
    const run = await startRun({
      ...(await request.validateUsing(startRunValidator)),
      origin: 'HAND',
    })
    response.status(201)
    return answer(await runData(run.id))
  }

  async issue(ctx: HttpContext): Promise<Answer<BillingRunData>> {
    const run = await findReachable(BillingRun.query(), ctx.params.id)
    return idempotently(ctx, async () => answer(await runData((await confirmRun(run)).id)))
  }

  async destroy({ params }: HttpContext): Promise<Answer<null>> {
    await discardRun(await findReachable(BillingRun.query(), params.id))
    return answer(null)
  }

  items(ctx: HttpContext): Promise<Page<RunItemData>> {
    return runItemList.respond(ctx, BillingRunItem.query())
  }

  async updateItem({ params, request }: HttpContext): Promise<Answer<null>> {
    const item = await findReachable(BillingRunItem.query(), params.id)
    await leaveOut(item, (await request.validateUsing(runItemValidator)).leftOut)
    return answer(null)
  }
}
