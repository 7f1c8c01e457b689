import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from '@japa/runner'
import { aPrepared } from './support/processes.js'

test('import:closures imports a calendar once, and refuses what is not one', async ({
  assert,
  cleanup,
}) => {
  const installation = await aPrepared('north', cleanup)

  const event = 'BEGIN:VEVENT\nSUMMARY:May Day\nDTSTART;VALUE=DATE:20310501\nEND:VEVENT'
  writeFileSync(join(installation.folder, 'good.ics'), `BEGIN:VCALENDAR\n${event}\nEND:VCALENDAR`)
  writeFileSync(join(installation.folder, 'bad.ics'), 'Name,Date')

  for (const closures of [1, 0]) {
    const result = await installation.json('import:closures', 'good.ics', '--centre', 'north')
    assert.containSubset(result, { created: { closures }, updated: { closures: 0 }, problems: [] })
  }
  const { code, stdout } = await installation.ace(
    'import:closures',
    'bad.ics',
    '--centre',
    'north',
    '--json'
  )
  assert.equal(code, 1)
  assert.include(JSON.parse(stdout).problems[0].message, 'cannot be read as a calendar')
})
