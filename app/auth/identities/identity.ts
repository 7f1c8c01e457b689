import { Centre, User } from '#core'
import { preparedSystemSql, systemSql } from '#shared'

/** An account together with its centre, found before any centre is in context. */
export type Identity<Extra = unknown> = { user: User; centre: Centre; extra: Extra }

type Search = {
  /** Joins and conditions that pick rows of `users`. */
  matching: string
  bindings: Record<string, unknown>
  /** A joined table whose row comes back, as JSON, in `extra`. */
  extra?: string
  /** Says that `matching` never varies, and finds its row by primary key. */
  byKey?: boolean
}

const USER_COLUMNS = [...User.$columnsDefinitions.values()]
  .map(({ columnName }) => `users.${columnName}`)
  .join(', ')

type Row = Record<string, unknown> & { centre: Record<string, unknown>; extra: unknown }

/** One query, because it runs on every request. */
export async function findIdentities<Extra>({
  matching,
  bindings,
  extra,
  byKey,
}: Search): Promise<Identity<Extra>[]> {
  const rows = await (byKey ? preparedSystemSql : systemSql)<Row>(
    `select ${USER_COLUMNS}, to_json(centres) as centre, ${extra ? `to_json(${extra})` : 'null'} as extra,
       exists (select 1 from guardianships
               where centre_id = users.centre_id and guardian_id = users.id) as is_guardian
     from users join centres on centres.id = users.centre_id ${matching}`,
    bindings
  )

  return rows.map(({ centre, extra: found, ...user }) => ({
    user: User.$createFromAdapterResult(user)!,
    centre: Centre.$createFromAdapterResult(withDates(centre))!,
    extra: found as Extra,
  }))
}

function withDates(row: Record<string, unknown>): Record<string, unknown> {
  for (const [name, value] of Object.entries(row)) {
    if (name.endsWith('_at') && typeof value === 'string') row[name] = new Date(value)
  }
  return row
}

/** The join and conditions for a login, token or link that its account has not revoked. */
export function holding(table: string): string {
  return `join ${table} on ${table}.centre_id = users.centre_id and ${table}.user_id = users.id
          where ${table}.id = :id and ${table}.login_version = users.login_version`
}
