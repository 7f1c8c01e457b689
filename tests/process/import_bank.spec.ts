import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from '@japa/runner'
import { aPrepared } from './support/processes.js'

test('import:bank asks for the date order, and reports the whole file each time', async ({
  assert,
  cleanup,
}) => {
  const installation = await aPrepared('north', cleanup)
  const rows = ['01/02/2025,Fees,90.00', '01/02/2025,Fees,90.00', '02/02/2025,Rent,-5.00']
  writeFileSync(join(installation.folder, 'bank.csv'), ['Date,Details,Amount', ...rows].join('\n'))
  const command = ['import:bank', 'bank.csv', '--centre', 'north']

  const { code, stdout } = await installation.ace(...command, '--json')
  assert.equal(code, 1)
  assert.include(JSON.parse(stdout).problems[0].message, '--date-order dmy')

  for (const credits of [2, 0]) {
    const result = await installation.json(...command, '--date-order', 'dmy')
    assert.containSubset(result, { created: { credits }, updated: {}, problems: [] })
    assert.deepEqual(result.credits, { count: 2, total: 18_000 })
  }
})
