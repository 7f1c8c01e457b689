import vine from '@vinejs/vine'
import { enumValue } from '#shared'
import { SEARCH_TYPES } from './search_types.js'

// The query parser makes a list of any value that has a comma, and of no other.
const isList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((each) => typeof each === 'string')

export const searchValidator = vine.create({
  q: vine
    .string()
    .maxLength(200)
    .parse((value) => (isList(value) ? value.join(',') : value))
    .optional(),
  type: vine
    .array(vine.enum(SEARCH_TYPES.map(enumValue)))
    .parse((value) => (typeof value === 'string' ? value.split(',') : value))
    .optional(),
  perType: vine.number().withoutDecimals().range([1, 50]).optional(),
})
