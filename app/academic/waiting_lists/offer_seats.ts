import {
  addDays,
  afterCommit,
  currentCentre,
  formatDate,
  formatInstant,
  inCentre,
  notify,
  now,
  setting,
  sql,
  today,
  transaction,
} from '#shared'
import Cohort from '../cohorts/cohort.js'
import { guardianIdsOf } from '../guardian_ids.js'
import Membership from '../memberships/membership.js'
import { fullestDay } from '../memberships/seats.js'
import { staffWho } from '../staff_who.js'
import WaitingListEntry from './waiting_list_entry.js'

const HOUR_MS = 3_600_000

/** Brings a locked cohort's list up to date, and offers each free seat to the next in line. */
export async function offerFreeSeats(cohort: Cohort): Promise<void> {
  const entries = await WaitingListEntry.open()
    .where('cohortId', cohort.id)
    .preload('student')
    .orderBy(['position', 'id'])
  if (entries.length === 0) return
  const members = await Membership.notEndedBy(today()).where('cohortId', cohort.id)

  for (const entry of entries) {
    if (cohort.archivedAt || entry.student.archivedAt) await entry.delete()
    else if (members.some(({ studentId }) => studentId === entry.studentId))
      await entry.close('ENROLLED')
    else if (entry.hasLapsed) await expire(entry, cohort)
  }

  for (const entry of entries.filter((each) => each.status === 'WAITING' && !each.$isDeleted)) {
    const startsOn = await firstFreeDay(cohort)
    if (!startsOn) break
    await offer(entry, cohort, startsOn)
  }
  await closeGaps(cohort)
}

/** For what no request announces: an offer running out, or a last day arriving. */
export async function reviewWaitingLists(): Promise<void> {
  const cohorts = await Cohort.query().whereIn('id', WaitingListEntry.open().select('cohortId'))
  for (const cohort of cohorts) await transaction(async () => offerFreeSeats(await cohort.locked()))
}

/** Erasure removes memberships and offers directly, so their seats are passed on once it commits. */
export async function reviewAfterErasure(): Promise<string[]> {
  const centre = currentCentre()
  afterCommit(() => inCentre(centre, reviewWaitingLists))
  return []
}

/** Tomorrow counts, so that a seat is offered on its holder's last day. */
async function firstFreeDay({ id, capacity }: Cohort): Promise<string | undefined> {
  for (const day of [today(), addDays(today(), 1)]) {
    if (capacity === null || (await fullestDay(id, day, null)) < capacity) return day
  }
  return undefined
}

async function offer(entry: WaitingListEntry, cohort: Cohort, startsOn: string): Promise<void> {
  const offerExpiresAt = new Date(now().getTime() + setting('seatOfferHours') * HOUR_MS)
  await entry
    .merge({ status: 'OFFERED', offerStartsOn: startsOn, offerExpiresAt })
    .saveAs('offered')

  const values = { startsOn: formatDate(startsOn), expiresAt: formatInstant(offerExpiresAt) }
  await tellGuardians(entry, 'seat_offered', { cohort: cohort.name, ...values })
  await tellStaff(entry, cohort, 'seat_offer_made')
}

async function expire(entry: WaitingListEntry, cohort: Cohort): Promise<void> {
  await entry.close('EXPIRED')
  await tellGuardians(entry, 'seat_offer_expired', { cohort: cohort.name })
}

async function tellGuardians(
  { id, studentId }: WaitingListEntry,
  template: string,
  values: Record<string, string>
): Promise<void> {
  notify({
    recipientIds: await guardianIdsOf(studentId),
    template,
    subjectId: studentId,
    entityId: id,
    values,
    link: '/waiting-lists',
  })
}

export async function tellStaff(
  entry: WaitingListEntry,
  cohort: Cohort,
  template: string,
  values: Record<string, boolean> = {}
): Promise<void> {
  notify({
    recipientIds: await staffWho('waitingLists.manage'),
    template,
    subjectId: entry.studentId,
    entityId: entry.id,
    values: { cohort: cohort.name, ...values },
    link: `/admin/cohorts/${cohort.id}?tab=waiting-list`,
  })
}

/** Moving up because someone ahead has left is not a change to audit. */
async function closeGaps({ id }: Cohort): Promise<void> {
  await sql(
    `update waiting_list_entries as entry set position = line.place
     from (select id, row_number() over (order by position, id) as place from waiting_list_entries
           where centre_id = :centreId and cohort_id = :id and position is not null) as line
     where entry.id = line.id and entry.position <> line.place`,
    { id }
  )
}
