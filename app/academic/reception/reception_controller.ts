import type { HttpContext } from '@adonisjs/core/http'
import { CareDetails, currentUser, type Person, person, readCode, User } from '#core'
import { type Answer, answer, can, conflict, findReferenced } from '#shared'
import type { ArrivalMark } from './mark_arrival.js'
import { type Outcome, type Received, receiveStudent } from './receive_student.js'
import { byNameValidator, cardScanValidator } from './reception_validator.js'
import { type CareNotes, careNotes, type Whereabouts } from './visit_transformer.js'

export type ReceptionData = {
  outcome: Outcome
  student: Person
  /** When they arrived or left. */
  recordedAt: string | null
  /** Their session that is under way or about to be. */
  session: Whereabouts | null
  mark: ArrivalMark | null
  care: CareNotes | null
}

export default class ReceptionController {
  async scan({ request }: HttpContext): Promise<Answer<ReceptionData>> {
    const { code, direction } = await request.validateUsing(cardScanValidator)
    const { recordType, recordId } = await readCode(code)
    if (recordType !== 'student')
      throw conflict('NOT_A_CARD', 'This is a label, not a student’s card.', 'code')

    const student = await User.findOrFail(recordId)
    return present(student, await receiveStudent(student, 'CARD', direction))
  }

  async checkIn({ request }: HttpContext): Promise<Answer<ReceptionData>> {
    const student = await named(await request.validateUsing(byNameValidator))
    return present(student, await receiveStudent(student, 'NAME', 'IN'))
  }

  async checkOut({ request }: HttpContext): Promise<Answer<ReceptionData>> {
    const student = await named(await request.validateUsing(byNameValidator))
    return present(student, await receiveStudent(student, 'NAME', 'OUT'))
  }
}

/** Archived students too: one may have been archived while in the building. */
function named({ studentId }: { studentId: string }): Promise<User> {
  return findReferenced(User.query().where('role', 'STUDENT'), studentId, 'studentId')
}

async function present(
  student: User,
  { outcome, at, session, mark }: Received
): Promise<Answer<ReceptionData>> {
  const seesCare = can(currentUser(), 'careDetails.read', 'centre')
  return answer({
    outcome,
    student: person(student),
    recordedAt: at?.toISOString() ?? null,
    session: session && {
      id: session.id,
      cohort: session.cohort.name,
      room: session.room?.name ?? null,
      startsAt: session.startsAt.toISOString(),
      endsAt: session.endsAt.toISOString(),
    },
    mark,
    care: seesCare ? careNotes(await CareDetails.findBy({ studentId: student.id })) : null,
  })
}
