import vine from '@vinejs/vine'
import type { Infer } from '@vinejs/vine/types'
import { field, richText } from '#shared'
import { scoreField } from '../marking/score_field.js'

const optionalFields = {
  instructions: richText().nullable().optional(),
  points: field.count(1, 1000).optional(),
  rubricId: field.id().nullable().optional(),
  allowsChanges: vine.boolean({ strict: true }).optional(),
  studentIds: vine.array(field.id()).minLength(1).maxLength(200).optional(),
}

export const createHomeworkValidator = vine.create({
  title: field.line(),
  dueOn: field.date(),
  cohortId: field.id().optional(),
  draft: vine.boolean({ strict: true }).optional(),
  ...optionalFields,
})

export const updateHomeworkValidator = vine.create({
  title: field.line().use(field.notCleared()).optional(),
  dueOn: field.date().use(field.notCleared()).optional(),
  ...optionalFields,
  version: field.version().optional(),
})

export const arrangementValidator = vine.create({
  extendedDueOn: field.date().nullable().optional(),
  excused: vine.boolean({ strict: true }).optional(),
  version: field.version().optional(),
})

export const answerValidator = vine.create({
  text: vine.string().maxLength(20_000).nullable().optional(),
})

export const markValidator = vine.create({
  score: scoreField(1000).optional(),
  levels: vine.array(field.count(0, 8)).maxLength(20).optional(),
  comment: field.text().nullable().optional(),
  /** For work on paper. */
  handedInOn: field.date().optional(),
  version: field.version().optional(),
})

export const redoValidator = vine.create({
  comment: field.text().minLength(1),
  dueOn: field.date().optional(),
  version: field.version().optional(),
})

export type NewHomework = Infer<typeof createHomeworkValidator>
export type HomeworkChanges = Infer<typeof updateHomeworkValidator>
export type Arrangement = Infer<typeof arrangementValidator>
export type Marking = Infer<typeof markValidator>
export type Redo = Infer<typeof redoValidator>
