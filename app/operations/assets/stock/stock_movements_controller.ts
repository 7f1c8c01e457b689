import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { type Answer, field, findReachable, findReferenced, type Page } from '#shared'
import Asset, { MOST_STOCK } from '../asset.js'
import { moveStock } from './move_stock.js'
import {
  movementList,
  MovementTransformer,
  type StockMovementData,
  withDetails,
} from './movement_list.js'
import StockMovement from './stock_movement.js'

const movementValidator = vine.create({
  assetId: field.id(),
  change: field.count(-MOST_STOCK, MOST_STOCK),
  note: field.line().optional(),
})

export default class StockMovementsController {
  index(ctx: HttpContext): Promise<Page<StockMovementData>> {
    return movementList.respond(ctx, StockMovement.query())
  }

  async store({ request, response, serialize }: HttpContext): Promise<Answer<StockMovementData>> {
    const { assetId, change, note } = await request.validateUsing(movementValidator)
    const asset = await findReferenced(Asset.query(), assetId, 'assetId')
    const { id } = await moveStock(asset, change, note)

    response.status(201)
    const movement = await findReachable(withDetails(StockMovement.query()), id)
    return serialize(MovementTransformer.transform(movement))
  }
}
