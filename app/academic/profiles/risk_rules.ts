import { addDays, formatDate, instantAt, setting, sql, today } from '#shared'
import { hasCourses } from '../courses/course_policy.js'
import { averageOf, marksInPeriod } from '../gradebook/read_marks.js'
import { overdueHomework } from '../homework/sources.js'
import type { RiskKind } from './risk_flag.js'

/** Answers, for each of the students whom it flags, the id and why. */
type Rule = (studentIds: string[]) => Promise<[studentId: string, reason: string][]>

const MARK_DAYS = 120
const LATEST_MARKS = 3
const EARLIER_MARKS = { fewest: 2, most: 5 }

const absences: Rule = async (studentIds) => {
  const [least, days] = [setting('riskAbsences'), setting('riskAbsenceDays')]
  if (least === 0) return []

  const rows = await sql<{ id: string; absent: number; marked: number }>(
    `select student_id as id, count(*)::int as marked,
       count(*) filter (where record.status = 'ABSENT')::int as absent
     from attendance_records as record join sessions on sessions.id = record.session_id
     where record.centre_id = :centreId and sessions.centre_id = :centreId
       and student_id = any(:studentIds) and starts_at >= :since
     group by student_id`,
    { studentIds, since: instantAt(addDays(today(), -days)) }
  )
  return rows
    .filter(({ absent }) => absent >= least)
    .map(({ id, absent, marked }) => {
      const sessions = marked === 1 ? 'session' : 'sessions'
      return [id, `Absent from ${absent} of ${marked} ${sessions} in the last ${days} days.`]
    })
}

const homework: Rule = async (studentIds) => {
  const least = setting('riskOverdueHomework')
  if (least === 0 || !hasCourses()) return []

  return [...Map.groupBy(await overdueHomework(studentIds), ({ studentId }) => studentId)]
    .filter(([, owed]) => owed.length >= least)
    .map(([id, owed]) => {
      const oldest = `“${owed[0]!.title}” was due on ${formatDate(owed[0]!.dueOn)}.`
      if (owed.length === 1) return [id, oldest]
      return [id, `${owed.length} pieces of homework are overdue. ${oldest}`]
    })
}

const marks: Rule = async (studentIds) => {
  const points = setting('riskMarkFall')
  if (points === 0 || !hasCourses()) return []
  const given = await marksInPeriod(studentIds, addDays(today(), -MARK_DAYS), today())

  return [...Map.groupBy(given, ({ studentId }) => studentId)].flatMap(([id, own]) => {
    const percents = own.map(({ percent }) => percent)
    const earlier = percents.slice(0, -LATEST_MARKS).slice(-EARLIER_MARKS.most)
    if (earlier.length < EARLIER_MARKS.fewest) return []

    // Rounded first, so that the figures in the reason bear it out.
    const before = Math.round(averageOf(earlier)!)
    const latest = Math.round(averageOf(percents.slice(-LATEST_MARKS))!)
    const reason = `The last ${LATEST_MARKS} marks average ${latest}%, down from ${before}% in the ${earlier.length} before.`
    return before - latest >= points ? [[id, reason]] : []
  })
}

export const RISK_RULES: Record<RiskKind, Rule> = {
  ABSENCES: absences,
  OVERDUE_HOMEWORK: homework,
  FALLING_MARKS: marks,
}
