import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from '@japa/runner'
import { some } from '#tests/support/imports'
import { centreCreate } from '#tests/support/prepared'
import { unzipped } from '#tests/support/privacy'
import { aPrepared } from './support/processes.js'

test('the commands take a centre’s data out, and bring it into another with its balances', async ({
  assert,
  cleanup,
}) => {
  const installation = await aPrepared('north', cleanup)
  const at = (name) => join(installation.folder, name)
  const inCentre = (slug, ...command) => installation.json(...command, '--centre', slug)
  await installation.json(...centreCreate('south'))
  writeFileSync(
    at('list.csv'),
    'Name,Guardian name,Cohort,Balance\nAda Okafor,Ngozi Okafor,Maths,12.50'
  )
  const { created } = await inCentre('north', 'import:roster', 'list.csv')

  const roster = await inCentre('north', 'export:roster', 'roster.zip')
  assert.containSubset(roster, { people: 2, cohorts: 1, memberships: 1 })
  assert.deepEqual((await inCentre('south', 'import:roster', 'roster.zip')).created, created)
  const balances = await inCentre('south', 'import:balances', 'list.csv')
  assert.deepEqual(
    [some(balances.created), balances.balances],
    [{ debts: 1 }, { owed: 1250, credit: 0 }]
  )

  for (const [file, code] of [
    ['roster.zip', 'FILE_EXISTS'],
    ['nowhere/all.zip', 'NOT_WRITTEN'],
  ]) {
    const refused = await installation.ace('export:everything', file, '--centre', 'south', '--json')
    assert.deepEqual([refused.code, JSON.parse(refused.stdout).code], [1, code])
  }
  const all = await inCentre('south', 'export:everything', 'roster.zip', '--force')
  assert.containSubset(all, { tables: { users: 3, invoices: 1 }, missingFiles: [] })
  const files = await unzipped(readFileSync(at('roster.zip')))
  assert.include(String(files['tables/users.csv']), 'Ngozi')
  assert.notMatch(readdirSync(installation.folder).join(), /partial/)
})
