import { type Person, person, User } from '#core'
import { timetable } from '#shared'
import FeeAssignment from '../assignments/fee_assignment.js'

const MOST_NAMED = 10

export type WithoutPlanData = { total: number; students: Person[] }

/** Students who are in a cohort on `date`, and whom no plan covers then or later. */
export async function studentsWithoutPlan(date: string): Promise<WithoutPlanData> {
  const memberships = await timetable().memberships({ from: date, to: date })
  const assignments = await FeeAssignment.notEndedBy(date).select('studentId', 'cohortId')
  const planned = new Set(assignments.map(({ studentId, cohortId }) => studentId ?? cohortId))

  const ids = [...Map.groupBy(memberships, ({ studentId }) => studentId)]
    .filter(([id, own]) => !planned.has(id) && !own.some(({ cohortId }) => planned.has(cohortId)))
    .map(([id]) => id)
  const students = await User.query()
    .whereRaw('id = any(?)', [ids])
    .whereNull('archivedAt')
    .orderBy(['firstName', 'lastName', 'id'])
    .paginate(1, MOST_NAMED)

  return { total: students.total, students: students.all().map((each) => person(each)) }
}
