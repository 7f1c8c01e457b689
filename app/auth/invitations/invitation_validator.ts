import vine from '@vinejs/vine'
import { INVITED_ROLES } from './invite_everyone.js'

export const inviteEveryoneValidator = vine.create({
  role: vine.enum(INVITED_ROLES),
  again: vine.boolean({ strict: true }).optional(),
})
