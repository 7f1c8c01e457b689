import type { HttpContext } from '@adonisjs/core/http'
import { type Answer, answer, today } from '#shared'
import { findSubject } from '../../users/find_subject.js'
import { exportZip } from './export_zip.js'
import { type DataSection, gatherData } from './gather_data.js'

export default class PersonalDataController {
  async show({ params }: HttpContext): Promise<Answer<DataSection[]>> {
    const sections = await gatherData(await findSubject(params.id, 'personalData.export'))
    return answer(sections.map(({ title, records }) => ({ title, records })))
  }

  async download({ params, response }: HttpContext): Promise<void> {
    const zip = await exportZip(await findSubject(params.id, 'personalData.export'))
    response
      .type('zip')
      .header('Content-Disposition', `attachment; filename="personal-data-${today()}.zip"`)
      .stream(zip)
  }
}
