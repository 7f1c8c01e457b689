import type { ChainableContract } from '@adonisjs/lucid/types/querybuilder'
import { sql } from '../database/sql.js'
import { registry } from '../modules/registry.js'
import { currentActor, currentCentre } from '../tenancy/current_centre.js'

// Some records must stay unknown to a user whatever their role, such as a complaint about them.
// Whatever shows traces of other modules' records (logs, the inbox, exports) leaves those out.

function concealedSql(): string {
  const declared = registry.modules.flatMap(({ concealed }) => concealed ?? [])
  return `select id::text from (${declared.join(' union all ')}) as concealed (id) where id is not null`
}

/** Leaves out the rows in which one of the SQL `expressions` is an id concealed from the caller. */
export function withoutConcealed<Query extends ChainableContract>(
  query: Query,
  ...expressions: string[]
): Query {
  const bindings = { centreId: currentCentre().id, viewerId: currentActor().id }
  const named = expressions.map((expression) => `(${expression})::text`).join(', ')
  // As an array, the ids are planned and found once, and not again for each partition.
  query.whereRaw(`not (array[${named}] && array(${concealedSql()}))`, bindings)
  return query
}

export async function concealedIds(): Promise<string[]> {
  const rows = await sql<{ id: string }>(concealedSql(), { viewerId: currentActor().id })
  return rows.map(({ id }) => id)
}
