import { conflict, invalid, signal, transaction } from '#shared'
import type Cohort from '../cohorts/cohort.js'
import { settleRestored } from '../make_ups/settle_cancelled.js'
import { nameLesson } from '../courses/outline/session_lesson.js'
import { arrange } from './arrangements.js'
import { lockTimetable, requireFree } from './clashes.js'
import { saveAndTell } from './save_and_tell.js'
import Session from './session.js'
import type { NewSession, SessionChanges } from './session_validator.js'

const LONGEST_MS = 24 * 60 * 60 * 1000

export function scheduleSession(
  found: Cohort,
  details: Omit<NewSession, 'cohortId'>
): Promise<Session> {
  return transaction(async () => {
    await lockTimetable()
    const cohort = await found.locked()
    cohort.requireOpen()

    const session = await withChanges(Session.blank(cohort), details)
    await requireFree(session)
    signal('sessions.read', { userIds: [session.teacherId] })
    return session.save()
  })
}

/** A register fixes a session, except that who covered it is often recorded only afterwards. */
export function changeSession(
  found: Session,
  { version, ...changes }: SessionChanges,
  { isCover = false } = {}
): Promise<Session> {
  return transaction(async () => {
    await lockTimetable()
    const session = await found.lockedWithCohort(version)
    session.requireNotCancelled()

    await withChanges(session, changes)
    if (session.isDirty(['startsAt', 'endsAt', 'teacherId', 'roomId'])) {
      if (!isCover) requireNoRegister(session)
      await requireFree(session)
    }
    if (session.scheduleId && session.isDirty(['startsAt', 'endsAt'])) session.rescheduled = true

    await saveAndTell([session])
    return session
  })
}

export function cancelSession(found: Session): Promise<Session> {
  return transaction(async () => {
    const session = await found.lockedWithCohort()
    requireNoRegister(session)
    await saveAndTell([session.merge({ status: 'CANCELLED' })], { earnsMakeUps: true })
    return session
  })
}

/** Puts a cancelled session back on, if its teacher and room are still free. */
export function restoreSession(found: Session): Promise<Session> {
  return transaction(async () => {
    await lockTimetable()
    const session = await found.lockedWithCohort()
    if (session.status === 'SCHEDULED') return session
    session.cohort.requireOpen()

    await requireFree(session.merge({ status: 'SCHEDULED' }))
    await saveAndTell([session])
    await settleRestored(session)
    return session
  })
}

/** Sets what is given, and saves nothing. */
export async function withChanges(
  session: Session,
  { startsAt, endsAt, lessonId, ...arrangements }: SessionChanges
): Promise<Session> {
  await arrange(session, arrangements)
  await nameLesson(session, lessonId)
  if (startsAt) session.startsAt = new Date(startsAt)
  if (endsAt) session.endsAt = new Date(endsAt)

  const length = session.endsAt.getTime() - session.startsAt.getTime()
  if (length <= 0) throw invalid('endsAt', 'A session must end after it starts.')
  if (length > LONGEST_MS) throw invalid('endsAt', 'A session may last at most 24 hours.')
  return session
}

function requireNoRegister(session: Session): void {
  if (session.registerTakenAt) {
    throw conflict(
      'REGISTER_TAKEN',
      'This session’s register has been taken, so it cannot be moved or cancelled.'
    )
  }
}
