import { randomUUID } from 'node:crypto'
import { test } from '@japa/runner'
import { parse } from 'csv-parse/sync'
import excel from 'exceljs'
import { User } from '#core'
import { List } from '#shared'
import { refusal } from '#tests/support/api_client'
import { checkEach } from '#tests/support/check_each'
import { theDemo } from '#tests/support/demo'
import { queriesOf } from '#tests/support/queries'
import { firstCall, guardedRoutes, withIdsOf } from '#tests/support/route_table'

/** Each GET route that answers through a `List`, with a caller who sees rows in it. */
async function findLists() {
  const demo = await theDemo()
  const parent = await demo.as(
    await demo.run(() => User.findByOrFail('email', 'parent@demo.example'))
  )
  const lists = []

  for (const route of guardedRoutes().filter(({ method }) => method === 'GET')) {
    const path = await withIdsOf(demo, route.path)
    const call = await firstCall(List.prototype, 'respond', () => demo.admin.send('GET', path))
    if (!call) continue

    const caller = (await demo.admin.get(path)).length > 0 ? demo.admin : parent
    const ask = (query) => caller.send('GET', `${path}?${query}`)
    lists.push({ path, list: call.target, caller, ask })
  }
  return lists
}

function valuesFor({ expects, accepts }) {
  const choices = /^one of: (.*)/.exec(expects)?.[1].split(', ')
  return choices ?? [randomUUID(), '2026-03-29', 'true', 'false'].filter(accepts)
}

const idsOf = ({ data }) => data.map(({ id }) => id)

test.group('Every list', (group) => {
  let lists
  group.setup(async () => {
    lists = await findLists()
  })

  test('has rows in the demo', async ({ assert }) => {
    await checkEach(lists, async ({ path, ask }) => {
      assert.isNotEmpty((await ask('')).data ?? [], `Add some for ${path} in app/setup/demo`)
    })
  })

  test('refuses what it does not know, by name', async ({ assert }) => {
    assert.isNotEmpty(lists)
    const wrong = { colour: 'red', sort: 'colour', page: 0, perPage: 201, format: 'pdf' }
    await checkEach(lists, async ({ path, ask }) => {
      for (const [name, value] of Object.entries(wrong)) {
        assert.equal(refusal(await ask(`${name}=${value}`)), `422 VALIDATION_FAILED ${name}`, path)
      }
    })
  })

  test('sorts both ways by each sort that it declares', async ({ assert }) => {
    await checkEach(lists, async ({ path, list, ask }) => {
      for (const sort of Object.keys(list.sorts)) {
        const up = await ask(`sort=${sort}&perPage=1`)
        assert.equal(up.status, 200, `${path} by ${sort}`)
        const last = await ask(`sort=-${sort}&perPage=1&page=${up.body.meta.total}`)
        assert.deepEqual(idsOf(last), idsOf(up), `${path} by ${sort}`)
      }
    })
  })

  test('takes each filter that it declares, and an unknown id matches nothing', async ({
    assert,
  }) => {
    await checkEach(lists, async ({ path, list, ask }) => {
      for (const [name, filter] of Object.entries(list.filters)) {
        assert.isNotEmpty(valuesFor(filter), `valuesFor() has nothing for ${path}?${name}`)
        for (const value of valuesFor(filter)) {
          const { status, data } = await ask(`${name}=${value}`)
          assert.equal(status, 200, `${path}?${name}=${value}`)
          if (filter.expects === 'an id') assert.isEmpty(data, `${path}?${name}`)
        }
      }
    })
  })

  test('searches, taking wildcards and quotes as text', async ({ assert }) => {
    await checkEach(lists, async ({ path, ask }) => {
      assert.isNotEmpty([...(await ask('q=E')).data, ...(await ask('q=A')).data], path)
      for (const q of ['%%%', `'; -- :id ?`, 'zzqqzz']) {
        assert.deepEqual((await ask(`q=${encodeURIComponent(q)}`)).data, [], `${path}: ${q}`)
      }
    })
  })

  test('exports all its rows as CSV and as a workbook', async ({ assert }) => {
    await checkEach(lists, async ({ path, ask }) => {
      // Counted each time, because an export adds a row to the audit log.
      const rows = async () => (await ask('perPage=1')).body.meta.total + 1

      const csvRows = await rows()
      assert.lengthOf(parse((await ask('format=csv')).bytes, { bom: true }), csvRows, path)

      const sheetRows = await rows()
      const book = await new excel.Workbook().xlsx.load((await ask('format=xlsx')).bytes)
      assert.equal(book.worksheets[0].rowCount, sheetRows, path)
    })
  })

  test('takes as many queries for a long page as for a short one', async ({ assert }) => {
    await checkEach(lists, async ({ path, caller }) => {
      const short = await queriesOf(caller, 'GET', `${path}?perPage=1`)
      assert.equal(await queriesOf(caller, 'GET', `${path}?perPage=200`), short, path)
    })
  })
})
