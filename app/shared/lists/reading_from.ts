import type { LucidModel } from '@adonisjs/lucid/types/model'
import { currentCentre } from '../tenancy/current_centre.js'
import type { Query } from './list.js'

/**
 * Makes a model's query read the rows of `text` in place of its table, so that a `List` can page,
 * sort and export a report. The rows need `id`, `centre_id` and `created_at`.
 */
export function readingFrom<Model extends LucidModel>(
  query: Query<Model>,
  text: string,
  bindings: Record<string, unknown> = {}
): Query<Model> {
  const rows = query.client
    .getWriteClient()
    .raw(`(${text}) as ${query.model.table}`, { ...bindings, centreId: currentCentre().id })
  query.knexQuery.from(rows)
  return query
}
