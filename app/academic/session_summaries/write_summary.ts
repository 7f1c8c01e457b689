import { studentsWithGuardians } from '#core'
import { formatInstant, notify, now, requireVersion, transaction } from '#shared'
import { signalRegister, studentsOnRegister } from '../attendance/register.js'
import type Session from '../sessions/session.js'
import SessionSummary from './session_summary.js'

type Writing = { body: string; shared?: boolean; version?: number }

/** Guardians are told when it becomes shared. A later edit only changes what the portal shows. */
export function writeSummary(
  found: Session,
  { body, shared, version }: Writing
): Promise<SessionSummary> {
  return transaction(async () => {
    const session = await found.lockedWithCohort()
    session.requireNotCancelled()

    const summary =
      (await SessionSummary.findBy('sessionId', session.id)) ??
      new SessionSummary().merge({ sessionId: session.id })
    requireVersion(summary.version ?? 0, version)
    summary.$setRelated('session', session)
    summary.body = body

    const isNews = shared && !summary.sharedAt
    if (shared === false) summary.sharedAt = null
    await (isNews ? summary.merge({ sharedAt: now() }).saveAs('shared') : summary.save())

    const studentIds = (await studentsOnRegister(session)).map(({ id }) => id)
    signalRegister(session, studentIds)
    if (isNews) await tellGuardians(summary, studentIds)
    return summary
  })
}

async function tellGuardians(
  { id, body, session }: SessionSummary,
  studentIds: string[]
): Promise<void> {
  // A guardian of siblings in one cohort hears once.
  const told = new Set<string>()
  for (const student of await studentsWithGuardians(studentIds)) {
    const recipientIds = student.guardians.map((each) => each.id).filter((each) => !told.has(each))
    for (const each of recipientIds) told.add(each)
    notify({
      recipientIds,
      template: 'session_summary',
      subjectId: student.id,
      entityId: id,
      values: { cohort: session.cohort.name, when: formatInstant(session.startsAt), summary: body },
      link: `/children/${student.id}`,
    })
  }
}
