import vine from '@vinejs/vine'
import { scannedField, firstPlaceField } from '#core'
import { field } from '#shared'
import { DIRECTIONS } from './receive_student.js'

export const cardScanValidator = vine.create({
  code: scannedField(),
  direction: vine.enum(DIRECTIONS).optional(),
})

export const byNameValidator = vine.create({ studentId: field.id() })

export const studentCardsValidator = vine.create({
  studentId: field.id().optional(),
  cohortId: field.id().optional(),
  withoutCard: vine.boolean().optional(),
  firstPlace: firstPlaceField().optional(),
})
