import { randomUUID } from 'node:crypto'
import router from '@adonisjs/core/services/router'
import { API_BASE, routeRule, systemSql } from '#shared'
import { tenantTables } from './database.js'
import { merged } from './features.js'

/**
 * `/catch-ups/:id` is a row of `catch_ups`, and `:cohortId` a row of `cohorts`. These are the
 * path segments and parameters for which that is not enough: the table, then any condition.
 */
const ROWS = {
  users: ['users', `role = 'STUDENT'`],
  studentId: ['users', `role = 'STUDENT'`],
  teacherId: ['users', `role = 'TEACHER'`],
  enquiryId: ['enquiries'],
  noticeId: ['privacy_notices'],
  guardianId: ['users', `role = 'PARENT'`],
  ...merged('rows'),
}

/** Values by field name, which get a request past its validator. */
export const GOOD_VALUES = {
  role: 'PARENT',
  firstName: 'Ann',
  name: 'Walked',
  startsAt: '2031-01-06T10:00:00Z',
  endsAt: '2031-01-06T11:00:00Z',
  rrule: 'FREQ=WEEKLY',
  startsOn: '2031-02-03',
  endsOn: '2031-02-17',
  startTime: '07:00',
  durationMinutes: 30,
  hours: [],
  dueOn: '2031-01-06',
  lines: [{ description: 'Fees', quantity: 1, unitAmount: 100 }],
  amount: 100,
  method: 'CASH',
  purposes: ['PHOTOS'],
  ...merged('goodValues'),
}

/** A walk makes thousands of requests, so it is given longer than other tests before it counts as hung. */
export const WALK_TIMEOUT = 1_200_000

/** The router's own table. `rule` is missing for a route that was not declared with `route.*`. */
export function apiRoutes() {
  return Object.values(router.toJSON())
    .flat()
    .filter(({ pattern }) => pattern.startsWith('/api'))
    .flatMap(({ pattern, methods }) =>
      methods
        .filter((method) => method !== 'HEAD')
        .map((method) => {
          const path = pattern.slice(API_BASE.length)
          return { method, path, name: `${method} ${path}`, rule: routeRule(method, pattern) }
        })
    )
}

export function guardedRoutes() {
  return apiRoutes().filter(({ rule }) => rule?.access !== 'public')
}

export function withUnknownIds(path) {
  return path.replaceAll(/:\w+/g, () => randomUUID())
}

/** The id of the centre's first row of the kind that a path segment or an `…Id` name means. */
export async function idFor({ centre }, name) {
  if (name === 'centres' || name === 'centreId') return centre.id
  if (name === 'slug') return centre.slug
  const usual = name
    .replace(/Id$/, 's')
    .replaceAll(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
    .replaceAll('-', '_')
  const [table, condition = 'true'] = ROWS[name] ?? [usual]
  if (!(await tenantTables()).includes(table)) return undefined

  const [row] = await systemSql(
    `select id from ${table} where centre_id = :id and ${condition} order by id limit 1`,
    { id: centre.id }
  )
  return row?.id
}

/** The path with each parameter replaced by the id of one of the demo's records. */
export async function withIdsOf(demo, path) {
  const segments = path.split('/')
  const filled = []
  for (const [index, segment] of segments.entries()) {
    const name = segment === ':id' ? segments[index - 1] : segment.slice(1)
    const value = segment.startsWith(':') ? await idFor(demo, name) : segment
    if (value === undefined) {
      throw new Error(
        `The demo has no record for ${segment} in ${path}. Add one in app/setup/demo, or if its table is not named after "${name}", add that to its feature's rows in tests/support/features.`
      )
    }
    filled.push(value)
  }
  return filled.join('/')
}

/** Answers the `this` and the arguments of the first call of a method while `work` runs. */
export async function firstCall(prototype, method, work) {
  const original = prototype[method]
  let call
  prototype[method] = function (...args) {
    call ??= { target: this, args }
    return original.apply(this, args)
  }
  try {
    await work()
  } finally {
    prototype[method] = original
  }
  return call
}
