import type { User } from '#core'
import { conflict, notFound, sql, today, transaction } from '#shared'
import Cohort from '../cohorts/cohort.js'
import { enrol } from '../memberships/enrol.js'
import Membership from '../memberships/membership.js'
import { fullestDay } from '../memberships/seats.js'
import { offerFreeSeats, tellStaff } from './offer_seats.js'
import WaitingListEntry from './waiting_list_entry.js'

export function joinWaitingList(found: Cohort, student: User): Promise<WaitingListEntry> {
  return transaction(async () => {
    const cohort = await found.locked()
    cohort.requireOpenTo(student.id)
    const pair = { cohortId: cohort.id, studentId: student.id }

    if (await Membership.notEndedBy(today()).where(pair).first())
      throw conflict('ALREADY_MEMBER', 'This student is already in this cohort.', 'studentId')
    if (
      cohort.capacity === null ||
      (await fullestDay(cohort.id, today(), null, 'list')) < cohort.capacity
    )
      throw conflict(
        'COHORT_NOT_FULL',
        'This cohort has a free seat. Enrol the student instead.',
        'cohortId'
      )

    const entry = await WaitingListEntry.create({
      ...pair,
      position: (await lastPosition(cohort)) + 1,
    })
    await offerFreeSeats(cohort)
    return entry
  })
}

/** An offer that has been made stands, whoever is moved ahead of it. */
export function moveOnWaitingList(found: WaitingListEntry, wanted: number): Promise<void> {
  return changeEntry(found, async (entry, cohort) => {
    const from = entry.position
    if (from === null)
      throw conflict('NOT_WAITING', 'This student is no longer on the waiting list.')
    const to = Math.min(wanted, await lastPosition(cohort))

    await sql(
      `update waiting_list_entries set position = position + :step
       where centre_id = :centreId and cohort_id = :cohortId and id <> :id and position between :low and :high`,
      {
        id: entry.id,
        cohortId: cohort.id,
        step: Math.sign(from - to),
        low: Math.min(from, to),
        high: Math.max(from, to),
      }
    )
    await entry.merge({ position: to }).saveAs('moved')
  })
}

export function removeFromWaitingList(found: WaitingListEntry): Promise<void> {
  return changeEntry(found, (entry) => entry.delete())
}

/** Giving the same answer again changes nothing. */
export function answerOffer(found: WaitingListEntry, accepted: boolean): Promise<void> {
  return changeEntry(found, async (entry, cohort) => {
    if (entry.status === (accepted ? 'ENROLLED' : 'DECLINED')) return
    if (entry.status === 'EXPIRED' || entry.hasLapsed)
      throw conflict('OFFER_EXPIRED', 'This offer has run out. Ask the centre about another seat.')

    await entry.load('student')
    if (entry.status !== 'OFFERED' || entry.student.archivedAt)
      throw conflict(
        'NO_OFFER',
        'There is no offer to answer. Someone may have answered it already.'
      )

    const startsOn = entry.offerStartsOn! > today() ? entry.offerStartsOn! : today()
    if (accepted) await enrol(cohort, entry.student, { startsOn })
    else await entry.close('DECLINED')
    await tellStaff(entry, cohort, 'seat_offer_answered', { accepted })
  })
}

function changeEntry(
  found: WaitingListEntry,
  change: (entry: WaitingListEntry, cohort: Cohort) => Promise<void>
): Promise<void> {
  return transaction(async () => {
    const cohort = await Cohort.lockedById(found.cohortId)
    const entry = await WaitingListEntry.find(found.id)
    if (!entry) throw notFound()

    await change(entry, cohort)
    await offerFreeSeats(cohort)
  })
}

async function lastPosition({ id }: Cohort): Promise<number> {
  const last = await WaitingListEntry.open()
    .where('cohortId', id)
    .orderBy('position', 'desc')
    .first()
  return last?.position ?? 0
}
