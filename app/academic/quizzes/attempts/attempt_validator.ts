import vine from '@vinejs/vine'
import type { Infer } from '@vinejs/vine/types'
import { field } from '#shared'
import { scoreField } from '../../marking/score_field.js'
import { MOST_QUESTIONS } from '../quiz_validator.js'

const position = field.count(1, MOST_QUESTIONS)
const place = field.count(0, 99)

const answers = vine
  .array(
    vine.object({
      position,
      choices: vine.array(place).maxLength(100).optional(),
      matches: vine.array(place.clone().nullable()).maxLength(100).optional(),
      text: vine.string().maxLength(20_000).nullable().optional(),
    })
  )
  .maxLength(MOST_QUESTIONS)

export const saveAnswersValidator = vine.create({ answers })
export const submissionValidator = vine.create({ answers: answers.clone().optional() })

const score = scoreField(100)

export const attemptMarksValidator = vine.create({
  scores: vine.array(vine.object({ position, score })).maxLength(MOST_QUESTIONS).optional(),
  comment: field.text().nullable().optional(),
  version: field.version().optional(),
})

export type AttemptMarks = Infer<typeof attemptMarksValidator>
