import { type FieldProblem, invalid, now, Refusal, today, transaction } from '#shared'
import { settleCatchUps } from '../catch_ups/settle_catch_ups.js'
import { saveTrialMarks, trialsOnRegister } from '../enquiries/trial_marks.js'
import { settleExcused } from '../make_ups/settle_excused.js'
import type Session from '../sessions/session.js'
import AttendanceRecord from './attendance_record.js'
import type { Mark } from './attendance_validator.js'
import { announceMarks, marksByStudent, signalRegister, studentsOnRegister } from './register.js'

const STALE = 'Someone else has marked some of these students. Reload the register to see how.'

/** A person's save, after which the register counts as taken. */
export function takeRegister(found: Session, marks: Mark[]): Promise<Session> {
  return transaction(async () => {
    const session = await recordMarks(found, marks)
    if (!session.registerTakenAt || (session.markedAhead && session.date <= today()))
      session.registerTakenAt = now()
    return session.saveAs('register_taken')
  })
}

/** Records the marks given and leaves the others. Sending the same marks again changes nothing. */
export function recordMarks(found: Session, marks: Mark[]): Promise<Session> {
  return transaction(async () => {
    // Locked, so that two saves of one register take turns.
    const session = await found.lockedWithCohort()
    session.requireNotCancelled()

    const students = await studentsOnRegister(session)
    const names = new Map(students.map(({ id, name }) => [id, name]))
    const existing = await marksByStudent(session)

    const guests = await trialsOnRegister(session)
    const records: AttendanceRecord[] = []
    const stale: FieldProblem[] = []

    for (const [index, mark] of marks.entries()) {
      const guest = guests.find(({ trial }) => trial.id === mark.studentId)
      const name = guest?.enquiry.childFirstName ?? names.get(mark.studentId)
      if (!name)
        throw invalid(
          `records.${index}.studentId`,
          'This student is not on this session’s register.'
        )

      const line = guest?.trial ?? existing.get(mark.studentId) ?? blankRecord(session, mark)
      line.status = mark.status
      if (mark.notes !== undefined) line.notes = mark.notes || null
      if (line instanceof AttendanceRecord) records.push(line)

      // A mark that agrees with what someone else saved meanwhile is no conflict.
      const version = guest ? guest.trial.markVersion : (line.version ?? 0)
      if (mark.version !== undefined && mark.version !== version && line.$isDirty)
        stale.push({
          field: `records.${index}.status`,
          message: `Someone else has marked ${name}.`,
        })
    }
    if (stale.length > 0) throw new Refusal(409, 'STALE_VERSION', STALE, stale)

    const changed = records.filter((record) => record.isDirty('status'))
    const excusedOrWas = changed
      .filter(({ status, $original }) => status === 'EXCUSED' || $original.status === 'EXCUSED')
      .map(({ studentId }) => studentId)

    await saveTrialMarks(guests)
    await AttendanceRecord.saveAll(records, { created: 'recorded', updated: 'corrected' })
    if (changed.length > 0) {
      await settleCatchUps(session, changed)
      await settleExcused(session, excusedOrWas)
      announceMarks(session, changed)
    }
    signalRegister(session, [...names.keys()])
    return session
  })
}

function blankRecord(session: Session, { studentId }: Mark): AttendanceRecord {
  const record = new AttendanceRecord().merge({ sessionId: session.id, studentId })
  record.$setRelated('session', session)
  return record
}
