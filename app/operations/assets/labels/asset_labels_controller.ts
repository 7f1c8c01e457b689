import type { HttpContext } from '@adonisjs/core/http'
import { type CodeData, MOST_LABELS, printLabels, recordCode } from '#core'
import { type Answer, answer, currentCentre, findRecord, findReferenced, sendPdf } from '#shared'
import Ticket, { UNRESOLVED } from '../../tickets/ticket.js'
import Asset, { type AssetCondition, type AssetKind } from '../asset.js'
import { assetLabelsValidator, labelScanValidator } from './label_validator.js'
import { labelledAsset } from './labelled_asset.js'

/** What anyone standing beside it may know. */
export type LabelledAssetData = {
  name: string
  kind: AssetKind
  tag: string | null
  location: string | null
  condition: AssetCondition | null
  archived: boolean
  /** So that one fault is not reported by everyone who meets it. Complaints are not counted. */
  openTickets: number
}

export default class AssetLabelsController {
  async show({ params }: HttpContext): Promise<Answer<CodeData>> {
    return answer(await recordCode.show(await findRecord('asset', params.id)))
  }

  async store({ params }: HttpContext): Promise<Answer<CodeData>> {
    return answer(await recordCode.issue(await findRecord('asset', params.id)))
  }

  async destroy({ params }: HttpContext): Promise<Answer<CodeData>> {
    return answer(await recordCode.revoke(await findRecord('asset', params.id)))
  }

  async print(ctx: HttpContext): Promise<void> {
    const { assetId, kind, firstPlace } = await ctx.request.validateUsing(assetLabelsValidator)
    const assets = assetId
      ? [await findReferenced(Asset.query(), assetId, 'assetId')]
      : await Asset.query()
          .whereNull('archivedAt')
          .where(kind ? { kind } : {})
          .orderBy(['location', 'name', 'id'])
          .limit(MOST_LABELS + 1)

    const pdf = await printLabels({
      kind: 'label',
      title: 'Asset labels',
      note: `${currentCentre().name}. Scan to report a problem.`,
      records: assets.map(({ id, name, tag, location }) => ({
        type: 'asset',
        id,
        title: name,
        studentId: null,
        detail: tag ?? location,
      })),
      firstPlace,
    })
    sendPdf(ctx, pdf, 'asset-labels')
  }

  async scanned({ request }: HttpContext): Promise<Answer<LabelledAssetData>> {
    const { code } = await request.validateUsing(labelScanValidator)
    const { id, name, kind, tag, location, condition, archivedAt } = await labelledAsset(
      code,
      'code'
    )
    const open = await Ticket.query()
      .select('id')
      .where('assetId', id)
      .whereNot('category', 'COMPLAINTS')
      .whereIn('status', UNRESOLVED)

    const archived = archivedAt !== null
    return answer({ name, kind, tag, location, condition, archived, openTickets: open.length })
  }
}
