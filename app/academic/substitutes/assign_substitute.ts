import type { User } from '#core'
import { formatInstant, invalid, type MessageDeclaration, notify, transaction } from '#shared'
import { lockTimetable } from '../sessions/clashes.js'
import { changeSession } from '../sessions/schedule_session.js'
import type Session from '../sessions/session.js'
import { canStandIn } from './find_substitutes.js'

export const substituteMessages: Record<string, MessageDeclaration> = {
  substitute_assigned: {
    label: 'Asked to cover a session',
    subject: 'You are covering {{cohort}} on {{when}}',
    body: 'You are now the teacher of {{cohort}} on {{when}}. The session and its register are on your timetable.',
    sample: { cohort: 'Year 6 Maths', when: 'Tue 3 Mar, 17:00' },
    linkLabel: 'See the session',
    email: true,
  },
}

/** Gives this one session to `teacher`, and tells them. Its cohort keeps its own teacher. */
export function assignSubstitute(
  found: Session,
  teacher: User,
  version?: number
): Promise<Session> {
  if (!canStandIn(teacher))
    throw invalid('teacherId', 'That person’s account does not let them run a session.')

  return transaction(async () => {
    await lockTimetable()
    const before = await found.lockedWithCohort(version)
    if (before.teacherId === teacher.id) return before

    const session = await changeSession(before, { teacherId: teacher.id }, { isCover: true })
    notify({
      recipientIds: [teacher.id],
      template: 'substitute_assigned',
      entityId: session.id,
      values: { cohort: session.cohort.name, when: formatInstant(session.startsAt) },
      link: `/admin/sessions/${session.id}`,
    })
    return session
  })
}
