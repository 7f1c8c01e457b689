import { currentUser, type User } from '#core'
import {
  addDays,
  audit,
  can,
  conflict,
  findReferenced,
  formatDate,
  formatInstant,
  instantAt,
  invalid,
  notify,
  now,
  type Query,
  signal,
  today,
  transaction,
} from '#shared'
import Session from '../sessions/session.js'
import { whereAttendedBy } from '../sessions/session_policy.js'
import AbsenceReport from './absence_report.js'
import type { NewAbsenceReport } from './absence_report_validator.js'

const MOST_DAYS = 90
const FURTHEST_DAYS = 366

type Span = { sessionId: string | null; startsOn: string; endsOn: string }

/** Reporting the same session or days again changes the reason, and keeps the first notice. */
export function reportAbsence(found: User, details: NewAbsenceReport): Promise<AbsenceReport> {
  return transaction(async () => {
    const student = await found.locked()
    const span = details.sessionId ? await oneSession(student, details) : someDays(details)
    const why = { reason: details.reason, note: details.note || null }

    const same = await AbsenceReport.standing()
      .where({ studentId: student.id, ...span })
      .first()
    const report = await (
      same ??
      new AbsenceReport().merge({
        ...span,
        studentId: student.id,
        takenByStaff: can(currentUser(), 'absenceReports.manage', 'centre'),
      })
    )
      .merge(why)
      .save()

    await announce(report, same ? 'updated' : 'created')
    return report
  })
}

export function withdrawReport(found: AbsenceReport): Promise<void> {
  return transaction(async () => {
    const report = await found.locked()
    if (report.withdrawnAt) return
    await report.load('session')
    if (report.isOver) throw conflict('ABSENCE_OVER', 'This absence is over.')

    await report.merge({ withdrawnAt: now() }).save()
    await announce(report, 'withdrawn')
  })
}

function sessionsOf(studentId: string): Query<typeof Session> {
  return Session.query().where((query) => whereAttendedBy(query, [studentId]))
}

async function oneSession({ id }: User, details: NewAbsenceReport): Promise<Span> {
  if (details.startsOn || details.endsOn)
    throw invalid('sessionId', 'Give a session or some days, not both.')

  const session = await findReferenced(sessionsOf(id), details.sessionId!, 'sessionId')
  session.requireNotCancelled('sessionId')
  if (session.endsAt <= now()) throw invalid('sessionId', 'This session is over.')
  return { sessionId: session.id, startsOn: session.date, endsOn: session.date }
}

function someDays({ startsOn, endsOn = startsOn }: NewAbsenceReport): Span {
  if (!startsOn || !endsOn) throw invalid('startsOn', 'Choose a session, or the first day away.')
  if (startsOn < today()) throw invalid('startsOn', 'The first day cannot be in the past.')
  if (startsOn > addDays(today(), FURTHEST_DAYS))
    throw invalid('startsOn', 'An absence can be reported at most a year ahead.')
  if (endsOn < startsOn) throw invalid('endsOn', 'The last day cannot be before the first.')
  if (endsOn >= addDays(startsOn, MOST_DAYS))
    throw invalid('endsOn', `One report can cover at most ${MOST_DAYS} days.`)
  return { sessionId: null, startsOn, endsOn }
}

async function announce(report: AbsenceReport, verb: string): Promise<void> {
  const { id, studentId, sessionId, startsOn, endsOn } = report
  const about = { entityId: id, subjectId: studentId }
  audit({ ...about, entity: 'absence_report', verb, after: { startsOn, endsOn } })

  const sessions = await sessionsOf(studentId)
    .where('status', 'SCHEDULED')
    .where('startsAt', '>=', instantAt(startsOn))
    .where('startsAt', '<', instantAt(addDays(endsOn, 1)))
    .where('endsAt', '>', now())
    .if(sessionId, (query) => query.where('id', sessionId!))
    .orderBy('startsAt')

  const byTeacher = Map.groupBy(sessions, ({ teacherId }) => teacherId)
  signal('attendance.read', { studentIds: [studentId], userIds: [...byTeacher.keys()] })
  if (verb === 'updated') return

  for (const [teacherId, [first]] of byTeacher) {
    if (!teacherId) continue
    const days = [...new Set([startsOn, endsOn])].map(formatDate).join(' to ')
    notify({
      ...about,
      recipientIds: [teacherId],
      template: 'absence_reported',
      values: {
        when: sessionId ? formatInstant(first!.startsAt) : days,
        withdrawn: verb === 'withdrawn',
      },
      link: `/admin/sessions/${first!.id}`,
    })
  }
}
