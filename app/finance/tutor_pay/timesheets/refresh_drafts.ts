import { dateAt, listener, signal, timetable, transaction } from '#shared'
import Timesheet, { lockPay } from './timesheet.js'
import TimesheetLine from './timesheet_line.js'
import { totalsOf, WORKED_OUT, type WorkedLine, workOutLines } from './work_out_lines.js'

/** Brings a draft into line with the timetable and the rates, and answers whether that changed it. */
export async function refresh(draft: Timesheet): Promise<boolean> {
  const stored = await TimesheetLine.query().where('timesheetId', draft.id)
  const adjustments = stored.filter(({ kind }) => kind === 'ADJUSTMENT')
  const before = stored.filter(({ kind }) => kind !== 'ADJUSTMENT')
  const lines: WorkedLine[] = draft.teacherId ? await workOutLines(draft.teacherId, draft) : before

  const differs = fingerprint(before) !== fingerprint(lines)
  if (differs) {
    await TimesheetLine.query().where('timesheetId', draft.id).whereNotNull('sessionId').delete()
    await TimesheetLine.insertAll(lines.map((line) => ({ ...line, timesheetId: draft.id })))
    // The version moves even if the totals do not, so that nobody approves lines unseen.
    draft.version += 1
  }
  const totals = totalsOf(lines)
  const total = adjustments.reduce((sum, line) => sum + line.amount, totals.total)
  draft.merge({ ...totals, total })
  if (!draft.$isDirty) return false

  await draft.saveAs('worked_out')
  signal('pay.read', { userIds: [draft.teacherId] })
  return true
}

/** Those of these teachers, or of everyone. */
export function refreshDrafts(teacherIds?: string[]): Promise<void> {
  const drafts = (): Promise<Timesheet[]> =>
    Timesheet.query()
      .where('status', 'DRAFT')
      .if(teacherIds, (query) => query.whereIn('teacherId', teacherIds!))

  return transaction(async () => {
    if ((await drafts()).length === 0) return
    await lockPay()
    for (const draft of await drafts()) await refresh(draft)
  })
}

export const registerListener = listener(
  'pay.register',
  'attendance.recorded',
  async (register) => {
    const day = dateAt(new Date(register.startsAt))
    const sessions = await timetable().sessions({ from: day, to: day })
    const teacherId = sessions.find(({ id }) => id === register.sessionId)?.teacherId
    if (teacherId) await refreshDrafts([teacherId])
  }
)

function fingerprint(lines: WorkedLine[]): string {
  return lines
    .map((line) => JSON.stringify(WORKED_OUT.map((name) => line[name])))
    .sort()
    .join()
}
