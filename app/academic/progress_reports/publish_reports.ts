import { conflict, notify, now, signal, transaction } from '#shared'
import type Cohort from '../cohorts/cohort.js'
import { guardianIdsOf } from '../guardian_ids.js'
import { figuresFor, type ReportFigures } from './figures.js'
import ProgressReport from './progress_report.js'

export type Published = { published: number; withoutComment: number }

/** Fixes its figures, and tells the family. Does nothing the second time. */
export function publishReport(found: ProgressReport): Promise<ProgressReport> {
  return transaction(async () => {
    const report = await found.locked()
    if (report.publishedAt) return report
    if (!report.comment) throw conflict('COMMENT_MISSING', 'Write the comment first.', 'comment')

    await report.load('cohort')
    await keepFigures(report, await figuresFor(report))
    await report.merge({ publishedAt: now() }).saveAs('published')

    const { id, studentId, title, cohort } = report
    notify({
      recipientIds: [studentId, ...(await guardianIdsOf(studentId))],
      template: 'progress_report',
      subjectId: studentId,
      entityId: id,
      values: { title, cohort: cohort.name },
      link: `/progress-reports/${id}`,
    })
    signal('progressReports.read', { studentIds: [studentId] })
    return report
  })
}

/** Publishes each of the cohort's drafts that has its comment. */
export function publishCohort({ id: cohortId }: Cohort): Promise<Published> {
  return transaction(async () => {
    const drafts = await ProgressReport.query()
      .where({ cohortId })
      .whereNull('publishedAt')
      .orderBy('id')
      .forUpdate()
    const ready = drafts.filter(({ comment }) => comment)
    for (const report of ready) await publishReport(report)
    return { published: ready.length, withoutComment: drafts.length - ready.length }
  })
}

/** Makes it a draft again, which the family cannot see. */
export function withdrawReport(found: ProgressReport): Promise<ProgressReport> {
  return transaction(async () => {
    const report = await found.locked()
    await report.merge({ publishedAt: null }).saveAs('withdrawn')
    await keepFigures(report, null)
    signal('progressReports.read', { studentIds: [report.studentId] })
    return report
  })
}

/** Not through the model, so that the audit log gets no copy of a child's marks and attendance. */
async function keepFigures({ id }: ProgressReport, figures: ReportFigures | null): Promise<void> {
  await ProgressReport.query()
    .where({ id })
    .update({ figures: figures && JSON.stringify(figures) })
}
