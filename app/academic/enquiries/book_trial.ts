import { conflict, invalid, now, type Query, signal, transaction } from '#shared'
import { signalRegister } from '../attendance/register.js'
import Cohort from '../cohorts/cohort.js'
import Session from '../sessions/session.js'
import { requireFreeSeat } from '../sessions/session_seats.js'
import Enquiry from './enquiry.js'
import Trial from './trial.js'

/** Booking the same session again changes nothing. */
export function bookTrial(found: Enquiry, { id: sessionId, cohortId }: Session): Promise<Trial> {
  return transaction(async () => {
    const enquiry = await found.locked()
    enquiry.requireNotEnrolled()
    // Locked, so that two guests cannot both take the last seat.
    const cohort = await Cohort.lockedById(cohortId)
    const session = await Session.findOrFail(sessionId)

    session.requireNotCancelled('sessionId')
    if (session.endsAt <= now()) throw invalid('sessionId', 'This session is over.')

    const booked = await Trial.findBy({ sessionId, enquiryId: enquiry.id })
    if (booked) return booked

    await requireFreeSeat(sessionId)
    signal('attendance.read', { userIds: [session.teacherId, cohort.teacherId] })

    await enquiry.merge({ status: 'TRIAL_BOOKED', lostReason: null }).record('trial_booked')
    return Trial.create({ enquiryId: enquiry.id, sessionId })
  })
}

export function cancelTrial(found: Trial): Promise<void> {
  return transaction(async () => {
    const enquiry = await Enquiry.findOrFail(found.enquiryId).then((each) => each.locked())
    const trial = await found.locked()
    if (trial.status)
      throw conflict('HAS_ATTENDANCE', 'This trial has been marked on the register.')
    await trial.delete()
    const session = await Session.query()
      .where('id', trial.sessionId)
      .preload('cohort')
      .firstOrFail()
    signalRegister(session, [])

    if (enquiry.status === 'TRIAL_BOOKED' && !(await Trial.findBy('enquiryId', enquiry.id)))
      enquiry.status = 'CONTACTED'
    await enquiry.record('trial_cancelled')
  })
}

export function comingTrials({ id }: Enquiry): Query<typeof Trial> {
  return Trial.query()
    .where('enquiryId', id)
    .whereNull('status')
    .whereIn('sessionId', Session.query().select('id').where('startsAt', '>', now()))
}
