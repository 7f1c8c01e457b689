import { BaseTransformer } from '@adonisjs/core/transformers'
import { nameSql, type Person, person } from '#core'
import { column, filter, List, type Query } from '#shared'
import { assetNameSql } from '../asset.js'
import type StockMovement from './stock_movement.js'

export type StockMovementData = {
  id: string
  assetId: string
  asset: { id: string; name: string }
  change: number
  quantityAfter: number
  note: string | null
  recordedBy: Person | null
  createdAt: string
}

export function withDetails(query: Query<typeof StockMovement>): Query<typeof StockMovement> {
  return query.preload('asset').preload('recordedBy')
}

export class MovementTransformer extends BaseTransformer<StockMovement> {
  toObject(): StockMovementData {
    const movement = this.resource
    return {
      ...this.pick(movement, ['id', 'assetId', 'change', 'quantityAfter', 'note']),
      asset: this.pick(movement.asset, ['id', 'name']),
      recordedBy: person(movement.recordedBy),
      createdAt: movement.createdAt.toISOString(),
    }
  }
}

export const movementList = new List<typeof StockMovement, StockMovementData>({
  name: 'stock-movements',
  transformer: MovementTransformer,
  details: withDetails,
  filters: { assetId: filter.id('asset_id'), ...filter.dayRange('created_at') },
  // Ids are made while the asset is locked, so they follow the running total. Times may not.
  sorts: { id: 'id' },
  defaultSort: '-id',
  search: ['note', assetNameSql('asset_id'), nameSql('recorded_by_id')],
  columns: [
    column.instant('When', (row) => row.createdAt),
    column.text('Asset', (row) => row.asset.name),
    column.number('Change', (row) => row.change),
    column.number('Left', (row) => row.quantityAfter),
    column.text('Note', (row) => row.note),
    column.text('By', (row) => row.recordedBy?.name),
  ],
})
