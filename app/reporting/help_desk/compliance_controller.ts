import type { HttpContext } from '@adonisjs/core/http'
import type { Answer, Page } from '#shared'
import { listRows } from '../figures/define_report.js'
import type { ReportRowData } from '../figures/row_list.js'
import { type ReportData, showReport } from '../figures/show_report.js'
import { compliance } from './compliance.js'

export default class ComplianceController {
  compliance(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, compliance)
  }

  complianceRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, compliance)
  }
}
