import type { HttpContext } from '@adonisjs/core/http'
import { type Answer, answer } from '#shared'
import { findSubject } from '../users/find_subject.js'
import CareDetails from './care_details.js'
import { type CareDetailsData, careDetailsData } from './care_details_data.js'
import { careDetailsValidator } from './family_validator.js'
import { saveCareDetails } from './save_care_details.js'

export default class CareDetailsController {
  async show({ params }: HttpContext): Promise<Answer<CareDetailsData>> {
    const student = await findSubject(params.id, 'careDetails.read', ['STUDENT'])
    return answer(await careDetailsData(student, await CareDetails.findBy('studentId', student.id)))
  }

  async update({ params, request }: HttpContext): Promise<Answer<CareDetailsData>> {
    const student = await findSubject(params.id, 'careDetails.update', ['STUDENT'])
    const changes = await request.validateUsing(careDetailsValidator)
    return answer(await careDetailsData(student, await saveCareDetails(student, changes)))
  }
}
