import vine, { type VineString } from '@vinejs/vine'
import type { Infer } from '@vinejs/vine/types'
import { must } from '#shared'
import { CATEGORY_NAMES, EMAIL_CHOICES } from './categories.js'

const isTime = (text: string): boolean => /^([01]\d|2[0-3]):[0-5]\d$/.test(text)
const time = (): VineString => vine.string().use(must(isTime, 'must be a time, such as 21:00'))

export const preferencesValidator = vine.create({
  categories: vine
    .array(
      vine.object({
        name: vine.enum(CATEGORY_NAMES),
        email: vine.enum(EMAIL_CHOICES).optional(),
        sms: vine.boolean({ strict: true }).optional(),
        push: vine.boolean({ strict: true }).optional(),
      })
    )
    .maxLength(CATEGORY_NAMES.length)
    .optional(),
  quietHours: vine
    .object({ from: time(), to: time(), email: vine.boolean({ strict: true }).optional() })
    .nullable()
    .optional(),
})

export type PreferenceChanges = Infer<typeof preferencesValidator>

export const unsubscribeValidator = vine.create({ token: vine.string().maxLength(1000) })
