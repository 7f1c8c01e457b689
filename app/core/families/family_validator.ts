import vine from '@vinejs/vine'
import type { Infer } from '@vinejs/vine/types'
import { field } from '#shared'
import { details as account, phoneField } from '../users/user_validator.js'

/** Someone at the centre already is given by `id`, and their account is left as it is. */
const person = {
  id: field.id().optional(),
  firstName: field.line(100).optional().requiredIfMissing('id'),
  lastName: account.lastName,
}

export const LONGEST_CARE_NOTE = 2000

const notes = {
  medicalNotes: field.text(LONGEST_CARE_NOTE).nullable().optional(),
  collectionNotes: field.text(LONGEST_CARE_NOTE).nullable().optional(),
}

const emergencyContact = vine
  .object({
    name: field.line(200),
    relationship: field.line(100).nullable().optional(),
    phone: phoneField(),
  })
  .nullable()
  .optional()

export const familyValidator = vine.create({
  guardians: vine
    .array(vine.object({ ...person, email: account.email, phone: account.phone }))
    .minLength(1)
    .maxLength(6),
  children: vine
    .array(vine.object({ ...person, dateOfBirth: account.dateOfBirth, ...notes }))
    .minLength(1)
    .maxLength(12),
  emergencyContact,
  allowDuplicates: vine.boolean({ strict: true }).optional(),
})

export const careDetailsValidator = vine.create({
  emergencyContact,
  ...notes,
  /** 0 before any have been saved. */
  version: field.count(0, 2 ** 31).optional(),
})

export type NewFamily = Infer<typeof familyValidator>
export type CareChanges = Infer<typeof careDetailsValidator>
