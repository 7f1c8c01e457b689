import type { StrictValues } from '@adonisjs/lucid/types/querybuilder'
import { currentCentre } from '../tenancy/current_centre.js'
import { currentUnit, databaseClient } from './transaction.js'

export type Bindings = Record<string, unknown>

/** Raw SQL on the ambient centre's data. It must use `:centreId`, which is filled in here. */
export function sql<Row = never>(text: string, bindings: Bindings = {}): Promise<Row[]> {
  if (!text.includes(':centreId')) throw new Error('SQL on a centre’s data must use :centreId')
  return systemSql(text, { ...bindings, centreId: currentCentre().id })
}

/**
 * Raw SQL with no centre: for finding who is signing in, relaying jobs and housekeeping.
 * Nothing that it reads from a tenant table may be shown to a user.
 */
export async function systemSql<Row = never>(
  text: string,
  bindings: Bindings = {}
): Promise<Row[]> {
  const result = await databaseClient().rawQuery(text, bindings as Record<string, StrictValues>)
  return result.rows
}

const statementNames = new Map<string, string>()

/**
 * As `systemSql`, but planned once on each connection: for a look-up by key that every request
 * makes. It must name its columns, since a plan for `*` fails once a migration has added one.
 */
export async function preparedSystemSql<Row = never>(
  text: string,
  bindings: Bindings
): Promise<Row[]> {
  if (!statementNames.has(text)) statementNames.set(text, `prepared_${statementNames.size}`)

  const query = databaseClient().rawQuery(text, bindings as Record<string, StrictValues>)
  query.knexQuery.options({ name: statementNames.get(text) })
  return (await query).rows
}

/** Makes transactions that lock the same `name` in this centre take turns. */
export async function lockInCentre(name: string): Promise<void> {
  await lockEverywhere(`${currentCentre().id}:${name}`)
}

export async function lockEverywhere(name: string): Promise<void> {
  await currentUnit().client.rawQuery('select pg_advisory_xact_lock(hashtextextended(?, 0))', [
    name,
  ])
}

/** Lifts the append-only rule while `work` runs. Only erasure and partition upkeep may. */
export async function rewritingHistory<T>(work: () => Promise<T>): Promise<T> {
  const { client } = currentUnit()
  await client.rawQuery(`set local aetherlearn.rewrite_history = 'on'`)
  const result = await work()
  await client.rawQuery(`set local aetherlearn.rewrite_history = 'off'`)
  return result
}

/** The next of a gapless series. The counter stays locked, and rolls back, with the transaction. */
export async function nextNumber(series: string): Promise<number> {
  currentUnit()
  const [row] = await sql<{ value: number }>(
    `insert into counters (centre_id, name, value) values (:centreId, :series, 1)
     on conflict (centre_id, name) do update set value = counters.value + 1
     returning value`,
    { series }
  )
  return row!.value
}
