import type { HttpContext } from '@adonisjs/core/http'
import {
  type Answer,
  answer,
  enumValue,
  findRecords,
  type FoundRecord,
  type RecordType,
} from '#shared'
import { scanValidator } from './code_validator.js'
import { readCode } from './read_code.js'

export type ScanData = {
  type: Uppercase<RecordType>
  token: string
  /** `null` if the caller could not open it. */
  record: Pick<FoundRecord, 'id' | 'title' | 'path'> | null
}

export default class ScansController {
  async store({ request }: HttpContext): Promise<Answer<ScanData>> {
    const { code } = await request.validateUsing(scanValidator)
    const { recordType: type, recordId, token } = await readCode(code)
    const [found] = await findRecords(type, [recordId])

    const record = found ? { id: found.id, title: found.title, path: found.path } : null
    return answer({ type: enumValue(type), token, record })
  }
}
