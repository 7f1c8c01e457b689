import type { HttpContext } from '@adonisjs/core/http'
import type { Answer, Page } from '#shared'
import { listRows } from '../figures/define_report.js'
import type { ReportRowData } from '../figures/row_list.js'
import { type ReportData, showReport } from '../figures/show_report.js'
import { enquiries } from './enquiries.js'
import { enrolment } from './enrolment.js'
import { seats } from './seats.js'

export default class GrowthReportsController {
  enrolment(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, enrolment)
  }

  enrolmentRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, enrolment)
  }

  seats(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, seats)
  }

  seatsRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, seats)
  }

  enquiries(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, enquiries)
  }

  enquiriesRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, enquiries)
  }
}
