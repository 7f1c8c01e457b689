import type { ChainableContract, StrictValues } from '@adonisjs/lucid/types/querybuilder'

/**
 * Arguments for `whereRaw`: `column` is one of the few ids that `subquery` finds. Unlike `whereIn`,
 * PostgreSQL works them out first, and so can use an index on the column even under an OR.
 */
export function among(column: string, subquery: ChainableContract): [string, StrictValues[]] {
  return [`${column} = any(array ?)`, [subquery as never]]
}
