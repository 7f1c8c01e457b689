import type { HttpContext } from '@adonisjs/core/http'
import { currentUser, findTeacher } from '#core'
import {
  addDays,
  type Answer,
  answer,
  findReachable,
  forbidden,
  idempotently,
  type Page,
  today,
} from '#shared'
import { sendPaper } from '../../papers/paper.js'
import { reachableLines, reachableTimesheets } from '../pay_policy.js'
import {
  addAdjustment,
  approveTimesheet,
  discardTimesheet,
  lockTimesheet,
  removeAdjustment,
  reopenTimesheet,
} from './change_timesheet.js'
import { lineList, type TimesheetLineData } from './line_list.js'
import { prepareTimesheets } from './prepare_timesheets.js'
import Timesheet from './timesheet.js'
import {
  isForAnother,
  type TimesheetData,
  timesheetList,
  TimesheetTransformer,
  withTimesheetDetails,
} from './timesheet_list.js'
import { timesheetPaper } from './timesheet_paper.js'
import {
  adjustmentValidator,
  approvalValidator,
  payPeriodValidator,
} from './timesheet_validator.js'
import { totalsOf, workOutLines } from './work_out_lines.js'

/** What the caller has taught since their last timesheet, or else this month. */
export type UnsheetedPayData = Pick<
  TimesheetData,
  'startsOn' | 'minutes' | 'total' | 'ratesMissing' | 'registersMissing'
>

export default class TimesheetsController {
  index(ctx: HttpContext): Promise<Page<TimesheetData>> {
    return timesheetList.respond(ctx, reachableTimesheets())
  }

  lines(ctx: HttpContext): Promise<Page<TimesheetLineData>> {
    return lineList.respond(ctx, reachableLines())
  }

  show(ctx: HttpContext): Promise<Answer<TimesheetData>> {
    return present(ctx)
  }

  async pdf(ctx: HttpContext): Promise<void> {
    await sendPaper(ctx, await timesheetPaper(await find(ctx)))
  }

  async soFar(): Promise<Answer<UnsheetedPayData>> {
    const teacherId = currentUser().id
    const last = await Timesheet.query().where({ teacherId }).orderBy('endsOn', 'desc').first()
    const startsOn = last ? addDays(last.endsOn, 1) : `${today().slice(0, 8)}01`
    const worked = await workOutLines(teacherId, { startsOn, endsOn: today() })
    const lines = worked.filter(({ kind }) => kind !== 'CORRECTION')
    return answer({ startsOn, ...totalsOf(lines) })
  }

  async store({ request, response }: HttpContext): Promise<Answer<TimesheetData[]>> {
    const period = await request.validateUsing(payPeriodValidator)
    if (period.teacherId) await findTeacher(period.teacherId)

    const ids = (await prepareTimesheets(period)).map(({ id }) => id)
    const made = await withTimesheetDetails(Timesheet.query().whereIn('id', ids)).orderBy('id')
    response.status(made.length > 0 ? 201 : 200)
    return answer(made.map((sheet) => new TimesheetTransformer(sheet).toObject()))
  }

  async destroy(ctx: HttpContext): Promise<Answer<null>> {
    await discardTimesheet(await find(ctx))
    return answer(null)
  }

  async approve(ctx: HttpContext): Promise<Answer<TimesheetData>> {
    const sheet = await find(ctx)
    if (isForAnother(sheet))
      throw forbidden('This is your own pay, so someone else must approve it.')
    await approveTimesheet(sheet, (await ctx.request.validateUsing(approvalValidator)).version)
    return present(ctx)
  }

  async reopen(ctx: HttpContext): Promise<Answer<TimesheetData>> {
    await reopenTimesheet(await find(ctx))
    return present(ctx)
  }

  async lock(ctx: HttpContext): Promise<Answer<TimesheetData>> {
    await lockTimesheet(await find(ctx))
    return present(ctx)
  }

  async adjust(ctx: HttpContext): Promise<Answer<TimesheetData>> {
    const sheet = await find(ctx)
    const details = await ctx.request.validateUsing(adjustmentValidator)
    ctx.response.status(201)
    return idempotently(ctx, async () => {
      await addAdjustment(sheet, details)
      return present(ctx)
    })
  }

  async removeLine({ params }: HttpContext): Promise<Answer<null>> {
    await removeAdjustment(await findReachable(reachableLines().preload('timesheet'), params.id))
    return answer(null)
  }
}

function find({ params }: HttpContext): Promise<Timesheet> {
  return findReachable(withTimesheetDetails(reachableTimesheets()), params.id)
}

async function present(ctx: HttpContext): Promise<Answer<TimesheetData>> {
  return answer(new TimesheetTransformer(await find(ctx)).toObject())
}
