import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from '@japa/runner'
import { rosterFixture } from '#tests/support/imports'
import { aCopyOf } from '#tests/support/prepared'

test.group('import:roster', (group) => {
  let installation
  const run = (...args) => installation.ace('import:roster', ...args, '--centre', 'north')
  const json = (...args) => installation.json('import:roster', ...args, '--centre', 'north')

  group.setup(async () => {
    installation = await aCopyOf('north')
    return () => installation.discard()
  })

  test('tries, imports, and enrols from today when told to', async ({ assert }) => {
    const folder = rosterFixture('oneroster')
    const expected = { students: 4, teachers: 2, guardians: 1, cohorts: 2, memberships: 5 }
    assert.include((await json(folder, '--dry-run')).created, expected)

    const { created, problems, hints } = await json(folder)
    assert.include(created, expected)
    assert.isEmpty(problems)
    assert.include(hints[0], '--enrol-from-today')
    assert.include((await json(folder, '--enrol-from-today')).created, {
      students: 0,
      memberships: 5,
    })
  })

  test('stops at a doubt or a bad row, and names the flag that settles it', async ({ assert }) => {
    writeFileSync(join(installation.folder, 'list.csv'), 'Name,DOB\nAl Bee,01/02/2015\nDi Gee,soon')

    const doubt = await run('list.csv', '--json')
    const [problem] = JSON.parse(doubt.stdout).problems
    assert.deepEqual([doubt.code, problem.file, problem.row], [1, 'list.csv', 2])
    assert.include(problem.message, '--date-order dmy')

    const bad = await run('list.csv', '--date-order', 'dmy')
    assert.equal(bad.code, 1)
    assert.match(bad.stdout, /list\.csv, row 3, DOB, "soon"[^]*--skip-problems/)
    assert.equal(
      (await json('list.csv', '--date-order', 'dmy', '--skip-problems')).created.students,
      1
    )
  })
})
