import vine from '@vinejs/vine'
import { scannedField, firstPlaceField } from '#core'
import { field } from '#shared'
import { ASSET_KINDS } from '../asset.js'

export const assetLabelsValidator = vine.create({
  assetId: field.id().optional(),
  kind: vine.enum(ASSET_KINDS).optional(),
  firstPlace: firstPlaceField().optional(),
})

export const labelScanValidator = vine.create({ code: scannedField() })
