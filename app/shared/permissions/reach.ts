import type { ChainableContract } from '@adonisjs/lucid/types/querybuilder'
import type { Actor } from '../context/context.js'
import type { Permission } from '../modules/declarations.js'
import { isAvailable } from '../modules/features.js'
import { registry } from '../modules/registry.js'
import { setting } from '../tenancy/settings.js'
import { type Holder, type Reach, REACHES } from './roles.js'

export type Standing = Pick<Actor, 'role' | 'roleTemplate' | 'isGuardian'>

function holdersOf({ role, roleTemplate, isGuardian }: Standing): Holder[] {
  const holders = [roleTemplate ?? role] as Holder[]
  // Guardianship is a link, so a teacher with a child at the centre is that child's parent too.
  if (isGuardian && role !== 'VENDOR') holders.push('PARENT')
  if (holders[0] === 'CENTER_ADMIN' && setting('adminsHandlePayments'))
    holders.push('FINANCE_ADMIN')
  return holders
}

let remembered: Map<Standing, Map<Permission, Reach[]>> | undefined

/** The records that a permission covers for this user: none if they do not hold it. */
export function reachOf(user: Standing, permission: Permission): Reach[] {
  const known = remembered?.get(user)?.get(permission)
  if (known) return known

  const reach = isAvailable(registry.permissions.get(permission))
    ? grantedReach(user, permission)
    : []
  remembered?.set(user, (remembered.get(user) ?? new Map()).set(permission, reach))
  return reach
}

/** Maps rows that each ask the same questions, and works each answer out once. */
export function mapRememberingReach<Row, Data>(rows: Row[], map: (row: Row) => Data): Data[] {
  remembered = new Map()
  try {
    return rows.map(map)
  } finally {
    remembered = undefined
  }
}

/** As `reachOf`, but as it will be whenever the permission's module is on. */
export function grantedReach(user: Standing, permission: Permission): Reach[] {
  if (user.role === 'SUPER_ADMIN') return ['centre']

  const grant = registry.permissions.get(permission)
  const holders = holdersOf(user)
  return REACHES.filter((reach) => grant?.[reach]?.some((holder) => holders.includes(holder)))
}

export function can(user: Standing, permission: Permission, reach?: Reach): boolean {
  const reaches = reachOf(user, permission)
  return reach ? reaches.includes(reach) : reaches.length > 0
}

export function permissionsOf(user: Standing): Permission[] {
  const names = [...registry.permissions.keys()] as Permission[]
  return names.filter((permission) => can(user, permission))
}

export type ReachRules<Query> = { [R in Exclude<Reach, 'centre'>]?: (query: Query) => unknown }

function hasConditions(query: object): boolean {
  return (query as { whereStack: unknown[][] }).whereStack.some((group) => group.length > 0)
}

/**
 * Narrows `query` to the rows within any reach that the user has. A reach with no rule, or whose
 * rule sets no condition, matches nothing. Conditions added afterwards can only narrow it further.
 */
export function withinReach<Query extends ChainableContract>(
  query: Query,
  user: Standing,
  permission: Permission,
  rules: ReachRules<Query>
): Query {
  const reaches = reachOf(user, permission)
  if (reaches.includes('centre')) return query

  const applying = reaches.flatMap((reach) => rules[reach as keyof ReachRules<Query>] ?? [])
  return query
    .wrapExisting()
    .where((anyOf) => {
      // Under any OR, even `false or …`, PostgreSQL cannot turn a subquery into a join, and tests
      // every row of the centre against it.
      if (applying.length === 0) anyOf.whereRaw('false')
      for (const rule of applying) {
        anyOf.orWhere((part) => {
          rule(part as Query)
          if (!hasConditions(part)) part.whereRaw('false')
        })
      }
    })
    .wrapExisting()
}
