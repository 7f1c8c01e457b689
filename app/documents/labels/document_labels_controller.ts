import type { HttpContext } from '@adonisjs/core/http'
import { type CodeData, type Coded, printLabels, printValidator, recordCode } from '#core'
import { type Answer, answer, currentCentre, forbidden, sendPdf } from '#shared'
import { findDocument } from '../documents/document_detail.js'

export default class DocumentLabelsController {
  async show({ params }: HttpContext): Promise<Answer<CodeData>> {
    return answer(await recordCode.show(await kept(params.id)))
  }

  async store({ params }: HttpContext): Promise<Answer<CodeData>> {
    return answer(await recordCode.issue(await kept(params.id)))
  }

  async destroy({ params }: HttpContext): Promise<Answer<CodeData>> {
    return answer(await recordCode.revoke(await kept(params.id)))
  }

  async print(ctx: HttpContext): Promise<void> {
    const records = [await kept(ctx.params.id)]
    const { firstPlace } = await ctx.request.validateUsing(printValidator)
    const note = `${currentCentre().name}. Scan to open.`
    const pdf = await printLabels({
      kind: 'label',
      title: 'Document label',
      note,
      records,
      firstPlace,
    })
    sendPdf(ctx, pdf, 'document-label')
  }
}

async function kept(documentId: string): Promise<Coded> {
  const { id, title, studentId, isKept } = await findDocument(documentId)
  if (!isKept) throw forbidden('Only the staff who keep this document can label it.')
  return { type: 'document', id, title, studentId }
}
