import { User } from '#core'
import { addDays, conflict, dateAt, invalid, today, transaction } from '#shared'
import Cohort from '../cohorts/cohort.js'
import { lastOverfilled, overfilled } from '../sessions/session_seats.js'
import { offerFreeSeats } from '../waiting_lists/offer_seats.js'
import WaitingListEntry from '../waiting_lists/waiting_list_entry.js'
import Membership from './membership.js'
import type { MembershipChanges } from './membership_validator.js'
import { type Claims, fullestDay } from './seats.js'

type Dates = { startsOn?: string; endsOn?: string | null }

export function enrol(found: Cohort, student: User, dates: Dates = {}): Promise<Membership> {
  return transaction(async () => {
    // Locked, so that two people cannot both take the last seat.
    const cohort = await found.locked()
    cohort.requireOpenTo(student.id)

    const membership = await Membership.create({
      cohortId: cohort.id,
      studentId: student.id,
      startsOn: dates.startsOn ?? today(),
      endsOn: dates.endsOn,
    })
    const isPast = membership.endsOn !== null && membership.endsOn < today()
    const entry = isPast
      ? null
      : await WaitingListEntry.open().where({ cohortId: cohort.id, studentId: student.id }).first()
    if (entry?.status === 'OFFERED') await startAfterGuests(membership)
    await entry?.close('ENROLLED')

    // Someone who is not on the waiting list comes after everyone who is.
    await requireSeat(cohort, membership, entry ? 'offers' : 'list')
    if (entry) await offerFreeSeats(cohort)
    return membership
  })
}

export function changeMembership(
  found: Membership,
  { version, ...dates }: MembershipChanges
): Promise<Membership> {
  return transaction(async () => {
    const cohort = await Cohort.lockedById(found.cohortId)
    const membership = await found.locked(version)
    const { startsOn, endsOn } = membership

    await membership.merge(dates).save()
    const endsLater = endsOn !== null && (membership.endsOn === null || membership.endsOn > endsOn)
    if (endsLater) await requireCanStay(cohort, membership)
    if (membership.startsOn < startsOn || endsLater) await requireSeat(cohort, membership, 'offers')
    await offerFreeSeats(cohort)
    return membership
  })
}

/** A family that takes up an offer is not refused over a guest: they start after that session. */
async function startAfterGuests(membership: Membership): Promise<void> {
  if (membership.endsOn) return
  const last = await lastOverfilled(membership.cohortId, membership.startsOn)
  if (last) await membership.merge({ startsOn: addDays(dateAt(last), 1) }).save()
}

/** Archiving a cohort or a student ends their memberships, and an edit must not undo that. */
async function requireCanStay(cohort: Cohort, { studentId }: Membership): Promise<void> {
  cohort.requireOpen()
  if ((await User.findOrFail(studentId)).archivedAt) {
    throw invalid('endsOn', 'This student has been archived. Restore them first.')
  }
}

/** Asked after the membership is written, which the refusal then rolls back. */
async function requireSeat(
  { id, capacity }: Cohort,
  { startsOn, endsOn }: Membership,
  claims: Claims
): Promise<void> {
  if (capacity === null || (await fullestDay(id, startsOn, endsOn, claims)) <= capacity) {
    const last = await lastOverfilled(id, startsOn, endsOn)
    if (last) throw overfilled(last, 'startsOn', 'Start after that day')
    return
  }

  const hasList = await WaitingListEntry.open().where('cohortId', id).first()
  const message = hasList
    ? 'This cohort is full, and any free seat is held for its waiting list.'
    : 'This cohort is full.'
  throw conflict('COHORT_FULL', message, 'cohortId')
}
