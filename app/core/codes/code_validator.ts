import vine, { type VineNumber } from '@vinejs/vine'
import { scannedField } from './read_code.js'

export const scanValidator = vine.create({ code: scannedField() })

/** Where on the first sheet to begin, counted from 1, so that a part-used sheet is not wasted. */
export const firstPlaceField = (): VineNumber => vine.number().withoutDecimals().range([1, 30])

export const printValidator = vine.create({ firstPlace: firstPlaceField().optional() })
