import type { HttpContext } from '@adonisjs/core/http'
import type { Answer, Page } from '#shared'
import { listRows } from '../figures/define_report.js'
import type { ReportRowData } from '../figures/row_list.js'
import { type ReportData, showReport } from '../figures/show_report.js'
import { attendance } from './attendance.js'
import { catchUps } from './catch_ups.js'
import { courses } from './courses.js'
import { homework } from './homework.js'
import { teachers } from './teachers.js'

export default class TeachingReportsController {
  attendance(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, attendance)
  }

  attendanceRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, attendance)
  }

  homework(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, homework)
  }

  homeworkRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, homework)
  }

  courses(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, courses)
  }

  coursesRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, courses)
  }

  catchUps(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, catchUps)
  }

  catchUpsRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, catchUps)
  }

  teachers(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, teachers)
  }

  teachersRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, teachers)
  }
}
