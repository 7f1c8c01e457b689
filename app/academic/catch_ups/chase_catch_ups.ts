import { addDays, instantAt, now, setting, sql, today, transaction } from '#shared'
import { staffWho } from '../staff_who.js'
import CatchUp from './catch_up.js'
import { signalCatchUps, tellAbout } from './change_catch_up.js'

/** Nobody is written to in the night. */
const FROM_TIME = '08:00'

/** Tells the family and teacher of each overdue catch-up, and later the supervisors: once each. */
export function chaseCatchUps(): Promise<void> {
  return transaction(async () => {
    if (now() < instantAt(today(), FROM_TIME)) return

    for (const catchUp of await newlyLate('reminded_for', today())) {
      const { session } = catchUp
      const teacherId = session.cohort.teacherId ?? session.teacherId
      await tellAbout(catchUp, 'catch_up_overdue')
      await tellAbout(catchUp, 'catch_up_overdue', teacherId ? [teacherId] : [])
    }

    const days = setting('catchUpEscalationDays')
    const escalated = await newlyLate('escalated_for', addDays(today(), -days))
    const supervisors = escalated.length > 0 ? await staffWho('catchUps.update') : []
    for (const catchUp of escalated) await tellAbout(catchUp, 'catch_up_escalated', supervisors)
  })
}

async function newlyLate(column: string, dueBefore: string): Promise<CatchUp[]> {
  const rows = await sql<{ id: string }>(
    `update catch_ups set ${column} = due_on
     where centre_id = :centreId and completed_at is null and withdrawn_at is null
       and due_on < :dueBefore and ${column} is distinct from due_on
       and (select archived_at is null from users where users.id = student_id)
     returning id`,
    { dueBefore }
  )
  const catchUps = await CatchUp.query()
    .whereRaw('id = any(?)', [rows.map(({ id }) => id)])
    .preload('session', (session) => session.preload('cohort'))
  for (const catchUp of catchUps) signalCatchUps(catchUp.session, [catchUp])
  return catchUps
}
