import { test } from '@japa/runner'
import { can, registry, ROLE_TEMPLATES, ROLES } from '#shared'
import { ApiClient, refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { contentsOf } from '#tests/support/database'
import { ANY_ID, idsIn, theDemo } from '#tests/support/demo'
import { FEATURES } from '#tests/support/features'
import { document, operations, parametersOf } from '#tests/support/openapi'
import {
  apiRoutes,
  GOOD_VALUES,
  guardedRoutes,
  idFor,
  withIdsOf,
  withUnknownIds,
} from '#tests/support/route_table'

const PUBLIC = [
  'GET /calendar.ics',
  'GET /csrf-token',
  'GET /enquiry-forms/:slug',
  'GET /files/content',
  'GET /password-resets/availability',
  'GET /setup',
  'POST /email-changes/acceptance',
  'POST /email-changes/preview',
  'POST /enquiry-forms/:slug/enquiries',
  'POST /invitations/acceptance',
  'POST /invitations/preview',
  'POST /login',
  'POST /login/second-factor',
  'POST /password-resets',
  'POST /password-resets/acceptance',
  'POST /password-resets/preview',
  'POST /setup',
  'POST /setup/preview',
  ...FEATURES.flatMap(({ publicRoutes = [] }) => publicRoutes),
].sort()

/** The super admin's calls that are meant to reach other centres. No other role may make them. */
const ACROSS_CENTRES = [
  'GET /centres',
  'GET /reports/centres',
  'POST /centres/:id/switch',
  'POST /centres/:id/suspension',
  'DELETE /centres/:id/suspension',
]

/** Each `…Id` that the document says a route takes, in its query or anywhere at the top of its body. */
function idNamesOf({ name }) {
  const operation = operations.find((each) => each.name === name) ?? {}
  const schema = operation.requestBody?.content['application/json']?.schema
  const body = document.components.schemas[schema?.$ref?.split('/').at(-1)] ?? schema
  const query = parametersOf(operation).filter((each) => each.in === 'query')
  const ids = (names) => names.filter((each) => each.endsWith('Id'))
  return {
    body: ids(Object.keys(body?.properties ?? {})),
    query: ids(query.map((each) => each.name)),
  }
}

/** Those of the names for which the demo has a record, with its id. */
async function idsFor(demo, names) {
  const found = []
  for (const name of names) found.push([name, await idFor(demo, name)])
  return found.filter(([, id]) => id)
}

/** One body that the routes which point at other records all find valid. */
async function bodyPointingInto(demo) {
  const names = [
    'enquiry',
    'student',
    'teacher',
    'guardian',
    'cohort',
    'room',
    'session',
    'invoice',
  ]
  return {
    centreId: demo.centre.id,
    ...GOOD_VALUES,
    ids: [await idFor(demo, 'notifications')],
    ...Object.fromEntries(
      await idsFor(
        demo,
        names.map((name) => `${name}Id`)
      )
    ),
  }
}

test.group('Every route', () => {
  test('says who may call it', ({ assert }) => {
    const known = ['public', 'signed-in', ...registry.permissions.keys()]
    const undeclared = apiRoutes().filter(({ rule }) => !known.includes(rule?.access))

    assert.isNotEmpty(apiRoutes())
    assert.deepEqual(
      undeclared.map(({ name }) => name),
      []
    )
  })

  test('is public only if it is listed here', ({ assert }) => {
    const open = apiRoutes().filter(({ rule }) => rule?.access === 'public')
    assert.deepEqual(open.map(({ name }) => name).sort(), PUBLIC)
  })

  test('refuses a caller who is not signed in', async ({ assert }) => {
    for (const caller of [new ApiClient(), new ApiClient('alt_unknown')]) {
      for (const { method, path, name } of guardedRoutes()) {
        const response = await caller.send(method, withUnknownIds(path))
        assert.equal(refusal(response), '401 NOT_SIGNED_IN', name)
      }
    }
  })

  test('refuses each role and template that lacks its permission', async ({ assert }) => {
    const centre = await aCentre()
    const holders = [...ROLES, ...ROLE_TEMPLATES].filter((holder) => holder !== 'SUPER_ADMIN')

    for (const holder of holders) {
      const member = await centre.member(holder)
      const beyond = await centre.run(async () =>
        guardedRoutes().filter(
          ({ rule }) => rule.access !== 'signed-in' && !can(member.user, rule.access)
        )
      )
      assert.isNotEmpty(beyond, holder)
      for (const { method, path, name } of beyond) {
        const response = await member.send(method, withUnknownIds(path))
        assert.equal(refusal(response), '403 FORBIDDEN', `${name} as ${holder}`)
      }
    }
  })

  test('shows and changes nothing of another centre', async ({ assert }) => {
    const demo = await theDemo()
    const outsider = await (await aCentre()).member('SUPER_ADMIN')
    const before = await contentsOf(demo)
    const ids = await idsIn(demo)
    const pointing = await bodyPointingInto(demo)

    for (const { method, path, name } of guardedRoutes()) {
      if (ACROSS_CENTRES.includes(name)) continue
      const address = `${await withIdsOf(demo, path)}?centreId=${demo.centre.id}`
      const names = idNamesOf({ name })
      const body = { ...pointing, ...Object.fromEntries(await idsFor(demo, names.body)) }
      const filters = (await idsFor(demo, names.query)).map(([key, id]) => `&${key}=${id}`)

      for (const filter of ['', ...filters]) {
        const response = await outsider.send(
          method,
          address + filter,
          method === 'GET' ? undefined : body
        )

        if (path.includes(':')) assert.equal(response.status, 404, `${name}: ${response.text}`)
        assert.isBelow(response.status, 500, name + filter)
        const shown = (response.text.match(ANY_ID) ?? []).filter((id) => ids.has(id))
        assert.deepEqual(shown, [], name + filter)
      }
    }
    assert.deepEqual(await contentsOf(demo), before)
  })

  test('finds those same records for their own centre', async ({ assert }) => {
    const demo = await theDemo()
    for (const { method, path, name } of guardedRoutes()) {
      if (method !== 'GET' || !path.includes(':')) continue
      const { status } = await demo.admin.send('GET', await withIdsOf(demo, path))
      // A record in the wrong state for the route has still been found.
      assert.oneOf(status, [200, 409], name)
    }
  })
})
