import type { User } from '#core'
import { conflict, formatInstant, lockInCentre, notify, now, signal, transaction } from '#shared'
import { signalRegister } from '../attendance/register.js'
import { guardianIdsOf } from '../guardian_ids.js'
import type Session from '../sessions/session.js'
import { closeVisit } from './close_visits.js'
import { type ArrivalMark, currentSession, markArrival, unmarkEarlyLeaver } from './mark_arrival.js'
import Visit, { type VisitMethod } from './visit.js'

export const DIRECTIONS = ['IN', 'OUT'] as const
export type Direction = (typeof DIRECTIONS)[number]

export type Outcome = 'CHECKED_IN' | 'ALREADY_IN' | 'CHECKED_OUT' | 'ALREADY_OUT' | 'NOT_IN'

export type Received = {
  outcome: Outcome
  /** When they arrived or left. */
  at: Date | null
  session: Session | null
  mark: ArrivalMark | null
}

const SAME_SCAN_MS = 60_000

/** Checks a student in or out. With no direction, it is whichever they are not. */
export function receiveStudent(
  student: User,
  method: VisitMethod,
  direction?: Direction
): Promise<Received> {
  return transaction(async () => {
    // Two scans at once take turns, so the second finds the first one's visit.
    await lockInCentre(`visit:${student.id}`)
    const last = await Visit.query()
      .where('studentId', student.id)
      .orderByRaw(`status = 'IN' desc, arrived_at desc, id desc`)
      .forUpdate()
      .first()
    const open = last?.standing === 'IN' ? last : null
    if (last && !open) await closeVisit(last)
    const session = await currentSession(student.id)

    if (open) {
      const stays = direction ? direction === 'IN' : isMomentsAgo(open.arrivedAt)
      return stays ? stay(open, session) : checkOut(open, method, session)
    }
    const nothing = { session: null, mark: null }
    if (direction !== 'IN' && last?.leftAt && isMomentsAgo(last.leftAt))
      return { outcome: 'ALREADY_OUT', at: last.leftAt, ...nothing }
    if (direction === 'OUT') return { outcome: 'NOT_IN', at: null, ...nothing }
    return checkIn(student, method, session)
  })
}

function isMomentsAgo(instant: Date): boolean {
  return now().getTime() - instant.getTime() < SAME_SCAN_MS
}

async function checkIn(
  student: User,
  arrivalMethod: VisitMethod,
  session: Session | null
): Promise<Received> {
  if (student.archivedAt)
    throw conflict('STUDENT_ARCHIVED', `${student.name} is archived, so cannot be checked in.`)

  const mark = session && (await markArrival(session, student.id, true))
  const visit = await new Visit()
    .merge({ studentId: student.id, sessionId: session?.id, status: 'IN' })
    .merge({ arrivedAt: now(), arrivalMethod })
    .saveAs('checked_in')

  await tell(visit, 'checked_in', session)
  return { outcome: 'CHECKED_IN', at: visit.arrivedAt, session, mark }
}

/** They may have come too early to be marked, or be staying for another session. */
async function stay(visit: Visit, session: Session | null): Promise<Received> {
  const mark = session && (await markArrival(session, visit.studentId, false))
  if (mark && !mark.kept) await visit.merge({ sessionId: session.id }).save()
  return { outcome: 'ALREADY_IN', at: visit.arrivedAt, session, mark }
}

async function checkOut(
  visit: Visit,
  departureMethod: VisitMethod,
  session: Session | null
): Promise<Received> {
  await visit.merge({ status: 'LEFT', leftAt: now(), departureMethod }).saveAs('checked_out')
  if (visit.sessionId) await unmarkEarlyLeaver(visit.sessionId, visit.studentId)

  await tell(visit, 'checked_out', session)
  return { outcome: 'CHECKED_OUT', at: visit.leftAt, session, mark: null }
}

async function tell(visit: Visit, template: string, session: Session | null): Promise<void> {
  const { id, studentId, arrivedAt, leftAt } = visit
  notify({
    recipientIds: await guardianIdsOf(studentId),
    template,
    subjectId: studentId,
    entityId: id,
    values: { when: formatInstant(leftAt ?? arrivedAt) },
    link: `/children/${studentId}`,
  })
  signal('visits.read', { studentIds: [studentId] })
  if (session) signalRegister(session, [])
}
