import type { HttpContext } from '@adonisjs/core/http'
import { type Period, periodAsked } from '#finance'
import type { Page } from '#shared'
import type { Report } from './report.js'
import { type ReportRowData, rowList, rowsOf } from './row_list.js'

type Listed = Report & { list(period: Period): ReturnType<typeof rowList> }

/** Each report carries its own list, where the OpenAPI generator can find its filters and sorts. */
export function defineReport(report: Report): Listed {
  return { ...report, list: (period) => rowList(report, period) }
}

/** The rows behind a report's figures. Like every list, they are never cached. */
export async function listRows(ctx: HttpContext, report: Listed): Promise<Page<ReportRowData>> {
  const period = await periodAsked(ctx)
  return report.list(period).respond(ctx, rowsOf(report, period))
}
