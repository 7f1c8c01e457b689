import { currentUser, User } from '#core'
import { can, conflict, findReferenced, transaction } from '#shared'
import AttendanceRecord from '../attendance/attendance_record.js'
import { signalRegister } from '../attendance/register.js'
import Cohort from '../cohorts/cohort.js'
import Session from '../sessions/session.js'
import { requireFreeSeat } from '../sessions/session_seats.js'
import { CreditBook } from './credit_book.js'
import type MakeUpCredit from './make_up_credit.js'
import { suitableSessions } from './suitable_sessions.js'

export function booksAsStaff(): boolean {
  return can(currentUser(), 'makeUps.book', 'centre')
}

/** Booking the same session again changes nothing. */
export function bookMakeUp(found: MakeUpCredit, sessionId: string): Promise<void> {
  return transaction(async () => {
    const wanted = await findReferenced(Session.query(), sessionId, 'sessionId')
    // Seats change only under their cohort's lock. The session's keeps it from being cancelled.
    await Cohort.lockedById(wanted.cohortId)
    const session = await wanted.lockedWithCohort()

    const book = await CreditBook.of([found.studentId])
    const credit = book.find(found.id)
    if (credit.bookedSessionId === session.id) return
    if (credit.status !== 'AVAILABLE')
      throw conflict(
        'CREDIT_NOT_AVAILABLE',
        'This credit has been spent, withdrawn or has expired.'
      )
    if ((await User.findOrFail(credit.studentId)).archivedAt)
      throw conflict('CREDIT_NOT_AVAILABLE', 'This student has left the centre.')

    const cohortId = booksAsStaff() ? session.cohortId : undefined
    if ((await suitableSessions(credit, { cohortId, sessionId })).length === 0) {
      const message = 'This credit cannot be used for that session. Choose one from the list.'
      throw conflict('SESSION_NOT_SUITABLE', message, 'sessionId')
    }
    await requireFreeSeat(session.id)

    credit.$setRelated('bookedSession', session)
    book.change(credit.merge({ bookedSessionId: session.id }), 'booked')
    book.tell(credit, 'make_up_booked', { booking: session.title })
    signalRegister(session, [credit.studentId])
    await book.save()
  })
}

/** A family may cancel until the session starts, and staff until the student is marked. */
export function cancelBooking(found: MakeUpCredit): Promise<void> {
  return transaction(async () => {
    const { id, studentId, bookedSessionId: sessionId } = found
    if (!sessionId) return
    await Session.findOrFail(sessionId).then((session) => session.locked())

    const book = await CreditBook.of([studentId])
    const credit = book.find(id)
    if (credit.bookedSessionId !== sessionId) return
    if (await AttendanceRecord.findBy({ sessionId, studentId }))
      throw conflict('HAS_ATTENDANCE', 'This make-up has been marked on the register.')
    if (credit.status !== 'BOOKED' && !booksAsStaff())
      throw conflict('SESSION_STARTED', 'This session has begun. Please contact the centre.')

    book.tell(credit, 'make_up_cancelled', { booking: credit.bookedSession.title })
    book.unbook(credit)
    await book.save()
  })
}
