import { studentsWithGuardians } from '#core'
import {
  dateAt,
  formatInstant,
  type MessageDeclaration,
  now,
  type SessionFact,
  setting,
  sql,
  timetable,
  today,
  transaction,
} from '#shared'
import { sendNotices } from '../inbox/send_notices.js'

type Reminder = { id: string; sessionId: string; studentId: string; startsAt: Date }

const COLUMNS = 'id, session_id as "sessionId", student_id as "studentId", starts_at as "startsAt"'

export const reminderMessage: MessageDeclaration = {
  label: 'Session reminder',
  subject: 'Reminder: {{subject.firstName}} has {{cohort}} on {{when}}',
  body: '{{cohort}} starts on {{when}}. If {{subject.firstName}} cannot come, please let us know.',
  sample: { cohort: 'Year 6 Maths', when: 'Tue 3 Mar, 17:00' },
  linkLabel: 'See the timetable',
  email: true,
  category: 'REMINDERS',
  isCurrent,
}

/** Reminds each family once of each session that is near, and again only if its time changes. */
export async function remindOfSessions(): Promise<void> {
  const start = now()
  const end = new Date(start.getTime() + setting('sessionReminderHours') * 3_600_000)
  if (end <= start) return

  await transaction(async () => {
    const near = await timetable().sessions({ from: today(), to: dateAt(end) })
    const sessions = near.filter(
      ({ cancelled, startsAt }) => !cancelled && startsAt > start && startsAt <= end
    )
    if (sessions.length === 0) return

    await sql(`delete from session_reminders where centre_id = :centreId and starts_at < :start`, {
      start,
    })
    await send(await claimReminders(sessions), new Map(sessions.map((each) => [each.id, each])))
  })
}

/** Answers those that are new. One for a moved session takes a new id, which outdates the old. */
async function claimReminders(sessions: SessionFact[]): Promise<Reminder[]> {
  const memberships = await timetable().memberships({
    cohortIds: [...new Set(sessions.map(({ cohortId }) => cohortId))],
    from: sessions[0]!.date,
    to: sessions.at(-1)!.date,
  })
  const guests = await timetable().guests(sessions.map(({ id }) => id))
  const byCohort = Map.groupBy(memberships, ({ cohortId }) => cohortId)
  const bySession = Map.groupBy(guests, ({ sessionId }) => sessionId)

  const due = sessions.flatMap(({ id, cohortId, date, startsAt }) => {
    const members = (byCohort.get(cohortId) ?? []).filter(
      ({ startsOn, endsOn }) => startsOn <= date && date <= (endsOn ?? date)
    )
    const expected = [...members, ...(bySession.get(id) ?? [])].map(({ studentId }) => studentId)
    return [...new Set(expected)].map((each) => ({
      session_id: id,
      student_id: each,
      starts_at: startsAt,
    }))
  })

  return sql(
    `insert into session_reminders (id, centre_id, session_id, student_id, starts_at)
     select gen_random_uuid(), :centreId, session_id, student_id, starts_at
     from jsonb_populate_recordset(null::session_reminders, :due)
     on conflict (centre_id, session_id, student_id) do update
       set id = excluded.id, starts_at = excluded.starts_at
       where session_reminders.starts_at <> excluded.starts_at
     returning ${COLUMNS}`,
    { due: JSON.stringify(due) }
  )
}

async function send(reminders: Reminder[], sessions: Map<string, SessionFact>): Promise<void> {
  const found = await studentsWithGuardians(reminders.map(({ studentId }) => studentId))
  const students = new Map(found.map((student) => [student.id, student]))

  await sendNotices(
    reminders.flatMap(({ id, sessionId, studentId, startsAt }) => {
      const student = students.get(studentId)
      if (!student || student.archivedAt) return []

      const notice = {
        template: 'session_reminder',
        subjectId: studentId,
        entityId: id,
        values: { cohort: sessions.get(sessionId)!.cohortName, when: formatInstant(startsAt) },
      }
      const guardianIds = student.guardians.map((guardian) => guardian.id)
      return [
        { ...notice, recipientIds: guardianIds, link: `/children/${studentId}` },
        { ...notice, recipientIds: [studentId], link: '/timetable' },
      ]
    })
  )
}

/** Quiet hours or an outage can hold a reminder until its session has moved, gone or begun. */
async function isCurrent(id: string): Promise<boolean> {
  const [reminder] = await sql<Reminder>(
    `select ${COLUMNS} from session_reminders where centre_id = :centreId and id = :id`,
    { id }
  )
  if (!reminder || reminder.startsAt <= now()) return false

  const day = dateAt(reminder.startsAt)
  const guests = await timetable().guests([reminder.sessionId])
  const isGuest = guests.some(({ studentId }) => studentId === reminder.studentId)
  const studentIds = isGuest ? undefined : [reminder.studentId]
  const own = await timetable().sessions({ from: day, to: day, studentIds })
  const session = own.find((each) => each.id === reminder.sessionId)
  return session?.cancelled === false && +session.startsAt === +reminder.startsAt
}
