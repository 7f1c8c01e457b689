import { User } from '#core'
import { conflict, listener, type Query, sql, transaction, currentCentre } from '#shared'
import Cohort from '../cohorts/cohort.js'
import { offerFreeSeats } from '../waiting_lists/offer_seats.js'
import WaitingListEntry from '../waiting_lists/waiting_list_entry.js'
import Membership from './membership.js'
import { lockCohorts } from './seats.js'

/** Ends on `lastDay` those that run past it, and removes those that would have begun later. */
export function endMemberships(
  memberships: Query<typeof Membership>,
  lastDay: string
): Promise<void> {
  return transaction(async () => {
    const running = await memberships
      .whereRaw('(ends_on is null or ends_on > ?)', [lastDay])
      .forUpdate()
    const begun = running.filter(({ startsOn }) => startsOn <= lastDay)

    await Membership.saveAll(
      begun.map((each) => each.merge({ endsOn: lastDay })),
      'ended'
    )
    for (const membership of running) if (!begun.includes(membership)) await membership.delete()
  })
}

/** For a membership made by mistake. One with attendance is history, and is ended instead. */
export function removeMembership(membership: Membership): Promise<void> {
  return transaction(async () => {
    const cohort = await Cohort.lockedById(membership.cohortId)
    await requireNoAttendance(membership)
    await membership.delete()
    await offerFreeSeats(cohort)
  })
}

async function requireNoAttendance(membership: Membership): Promise<void> {
  const marks = await sql(
    `select 1 from attendance_records join sessions on sessions.id = session_id
     where attendance_records.centre_id = :centreId and student_id = :studentId and cohort_id = :cohortId
       and daterange(:startsOn, :endsOn, '[]') @> (starts_at at time zone :zone)::date limit 1`,
    { ...membership.$attributes, zone: currentCentre().timezone }
  )
  if (marks.length > 0) {
    throw conflict(
      'HAS_ATTENDANCE',
      'This student has been on a register. Give a last day instead.'
    )
  }
}

export const endArchivedMemberships = listener(
  'memberships.end_archived',
  'user.archived',
  async ({ userId, archivedOn }) => {
    const student = await User.find(userId)
    if (!student?.archivedAt) return

    const cohorts = await lockCohorts(
      Cohort.query().whereIn(
        'id',
        Membership.query()
          .select('cohortId')
          .where('studentId', userId)
          .union(WaitingListEntry.open().select('cohortId').where('studentId', userId))
      )
    )
    await endMemberships(Membership.query().where('studentId', userId), archivedOn)
    for (const cohort of cohorts) await offerFreeSeats(cohort)
  }
)
