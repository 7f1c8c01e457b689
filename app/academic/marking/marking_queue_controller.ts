import type { HttpContext } from '@adonisjs/core/http'
import type { Page } from '#shared'
import { piecesToMark, type PieceToMark, queueList } from './queue_list.js'

export default class MarkingQueueController {
  /** Whatever has waited longest comes first. */
  index(ctx: HttpContext): Promise<Page<PieceToMark>> {
    return queueList.respond(ctx, piecesToMark())
  }
}
