import { systemSql } from '#shared'
import { until } from './waiting.js'

/** Waits for the real worker to finish every event, and fails if a listener did. */
export async function eventsSettled() {
  await until('the outbox is empty', async () => {
    const waiting = await systemSql(
      'select listener, last_error from outbox where failed_at is null'
    )
    const failing = waiting.find((row) => row.last_error)
    if (failing) throw new Error(`${failing.listener} failed: ${failing.last_error}`)
    return waiting.length === 0
  })
}

let tenantTableRows

export async function tenantTables(): Promise<string[]> {
  tenantTableRows ??= await systemSql(
    `select table_name from information_schema.columns
     where table_schema = 'public' and column_name = 'centre_id' order by table_name`
  )
  return tenantTableRows.map((row) => row.table_name)
}

/** A digest of each table's rows in one centre, to show that a refusal wrote nothing. */
export async function contentsOf({ centre }) {
  await eventsSettled()
  const digests = (await tenantTables()).map(
    (table) =>
      `select '${table}' as name, count(*) || ' ' || coalesce(md5(string_agg(
         (to_jsonb(t) - 'last_used_at' - 'last_seen_at')::text, '' order by to_jsonb(t) ->> 'id', t::text)), '') as digest
       from ${table} as t where centre_id = :id`
  )
  const rows = await systemSql(digests.join(' union all '), { id: centre.id })
  return Object.fromEntries(rows.map(({ name, digest }) => [name, digest]))
}
