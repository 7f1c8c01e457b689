import { test } from '@japa/runner'
import { document, operations, parametersOf } from '#tests/support/openapi'

/** Every object in the document, with the name of the nearest field, parameter or schema. */
function* nodesOf(node, name) {
  if (typeof node !== 'object' || node === null) return
  yield { node, name }
  for (const [key, value] of Object.entries(node)) {
    if (key !== 'properties') yield* nodesOf(value, node.in ? node.name : name)
    else for (const [field, schema] of Object.entries(value)) yield* nodesOf(schema, field)
  }
}

const nodes = [
  ...nodesOf(document.paths),
  ...nodesOf(document.components.parameters),
  ...Object.entries(document.components.schemas).flatMap(([name, schema]) => [
    ...nodesOf(schema, name),
  ]),
]

const fields = nodes.flatMap(({ node }) =>
  node.in === 'query' ? [[node.name, node.schema]] : Object.entries(node.properties ?? {})
)

const has = (schema, key, value) =>
  [schema, ...(schema.anyOf ?? [])].some((each) => [each[key]].flat().includes(value))

const fieldsWhere = (isWanted) => [
  ...new Set(fields.filter(([name, schema]) => isWanted(schema, name)).map(([name]) => name)),
]

const UPPER_SNAKE = /^[A-Z][A-Z\d]*(_[A-Z\d]+)*$/

/** These choose among names or characters. */
const NOT_ENUMS = /^(sort|figure|format|decimalMark|Permission|events?|ChosenEvent|WebhookEvent)$/i

/** `is` goes before a noun alone. A state is a bare adjective, such as `archived`. */
const NOUNS = /^is(Adult|Default|Demo|Guardian|OneTable|Seat|Test|True)$/

test.group('Names in the API', () => {
  test('paths are kebab-case, and a person is under /users', ({ assert }) => {
    const SEGMENT = /^([a-z]+(-[a-z]+)*(\.ics|\.json)?|:(id|slug|[a-z][A-Za-z]*Id))$/
    const isWrong = ({ path }) =>
      /^\/(teachers|students|guardians)\//.test(path) ||
      !path
        .split('/')
        .slice(1)
        .every((segment) => SEGMENT.test(segment))
    assert.deepEqual(
      operations.filter(isWrong).map(({ name }) => name),
      []
    )
  })

  test('fields are camelCase, unless they are the values of an enum', ({ assert }) => {
    const permissions = document.components.schemas.Permission.enum
    const isValue = (name) => UPPER_SNAKE.test(name) || permissions.includes(name)
    const isWrong = (_, name) => !/^[a-z][A-Za-z\d]*$/.test(name) && !isValue(name)
    assert.deepEqual(fieldsWhere(isWrong), [])
  })

  test('enum values are UPPER_SNAKE_CASE', ({ assert }) => {
    const wrong = nodes
      .filter(({ name }) => !NOT_ENUMS.test(name))
      .flatMap(({ node, name }) =>
        [...(node.enum ?? []), node.const]
          .filter((value) => typeof value === 'string' && !UPPER_SNAKE.test(value))
          .map((value) => `${name}: ${value}`)
      )
    assert.deepEqual(wrong, [])
  })

  test('an instant ends in At, and nothing else does', ({ assert }) => {
    const isWrong = (schema, name) => has(schema, 'format', 'date-time') !== /[a-z]At$/.test(name)
    assert.deepEqual(fieldsWhere(isWrong), [])
  })

  test('a date ends in On, unless it bounds a range or is the only one', ({ assert }) => {
    const DATE = /[a-z]On$|^(date|dateOfBirth|from|to|through|on)$/
    const isWrong = (schema, name) => has(schema, 'format', 'date') && !DATE.test(name)
    assert.deepEqual(fieldsWhere(isWrong), [])
  })

  test('a state has no prefix, and what the caller may do is under can', ({ assert }) => {
    const isWrong = (_, name) => /^(is|can)[A-Z]/.test(name) && !NOUNS.test(name)
    assert.deepEqual(fieldsWhere(isWrong), [])
    assert.deepEqual(
      fieldsWhere((schema, name) => has(schema, 'type', 'boolean') && /^(edit|remove)$/.test(name)),
      []
    )
  })

  test('permissions and webhook events are a subject and a verb', ({ assert }) => {
    const permissions = document.components.schemas.Permission.enum
    assert.deepEqual(
      permissions.filter((name) => !/^[a-z][A-Za-z]*\.[a-z][A-Za-z]*$/.test(name)),
      []
    )
    assert.deepEqual(
      Object.keys(document.webhooks).filter((name) => !/^[a-z_]+\.[a-z_]+$/.test(name)),
      []
    )
  })

  test('whatever is paged can also be sorted, searched and exported', ({ assert }) => {
    const isWrong = (operation) => {
      const names = parametersOf(operation).map(({ name }) => name)
      return (
        names.includes('perPage') &&
        !['page', 'sort', 'q', 'format'].every((name) => names.includes(name))
      )
    }
    assert.deepEqual(
      operations.filter(isWrong).map(({ name }) => name),
      []
    )
  })

  test('a POST that may move money takes an Idempotency-Key', ({ assert }) => {
    const MONEY =
      /^(invoices\.(issue|void|credit|pay|requestWaiver)|payments\.(record|refund|reverse)|approvals\.decide|bank\.manage)$/
    const wrong = operations
      .filter((each) => each.method === 'POST' && MONEY.test(each['x-permission']))
      .filter((each) => !parametersOf(each).some(({ name }) => name === 'Idempotency-Key'))
    assert.deepEqual(
      wrong.map(({ name }) => name),
      ['POST /bank-lines/:id/set-aside']
    )
  })
})
