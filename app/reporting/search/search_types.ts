import type { RecordType } from '#shared'

/** The kinds of record that the triggers index. Equally good matches come in this order. */
export const SEARCH_TYPES = [
  'user',
  'cohort',
  'course',
  'lesson',
  'invoice',
  'ticket',
  'document',
  'asset',
] as const satisfies RecordType[]

export type SearchType = (typeof SEARCH_TYPES)[number]

/** As the API spells it. */
export type ResultType = Uppercase<SearchType>
