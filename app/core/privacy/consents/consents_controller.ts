import type { HttpContext } from '@adonisjs/core/http'
import { type Answer, answer, can, forbidden, invalid, type Page } from '#shared'
import Guardianship from '../../guardianships/guardianship.js'
import { aboutReachableStudents } from '../../users/student_reach.js'
import type User from '../../users/user.js'
import { currentUser } from '../../users/user.js'
import { findSubject } from '../../users/find_subject.js'
import Consent from './consent.js'
import { consentList } from './consent_list.js'
import { consentStanding, type ConsentStandingData } from './consent_standing.js'
import type { ConsentData } from './consent_transformer.js'
import { type ConsentAnswer, consentValidator } from './consent_validator.js'
import { recordConsent } from './record_consent.js'

export default class ConsentsController {
  index(ctx: HttpContext): Promise<Page<ConsentData>> {
    const reachable = aboutReachableStudents(Consent.query(), currentUser(), 'consents.read')
    return consentList.respond(ctx, reachable)
  }

  async show({ params }: HttpContext): Promise<Answer<ConsentStandingData>> {
    return answer(await consentStanding(await findSubject(params.id, 'consents.read', ['STUDENT'])))
  }

  async store({ params, request, response }: HttpContext): Promise<Answer<ConsentStandingData>> {
    const student = await findSubject(params.id, 'consents.record', ['STUDENT'])
    const given = await request.validateUsing(consentValidator)

    await recordConsent(student, { ...given, guardianId: await whoAnswered(student, given) })
    response.status(201)
    return answer(await consentStanding(student))
  }
}

/** A guardian answers for themselves alone. Staff answer for nobody: they record a signed form. */
async function whoAnswered(student: User, given: ConsentAnswer): Promise<string> {
  const user = currentUser()
  const { guardianId = user.id, signedOn } = given
  const isOwnAnswer = guardianId === user.id && !signedOn
  if (isOwnAnswer && (await Guardianship.findBy({ studentId: student.id, guardianId }))) {
    return guardianId
  }

  if (!can(user, 'consents.record', 'centre')) throw forbidden('You can answer only for yourself.')
  if (!given.guardianId) throw invalid('guardianId', 'Choose the guardian who signed the form.')
  if (!signedOn) throw invalid('signedOn', 'Enter the date on the signed form.')
  return guardianId
}
