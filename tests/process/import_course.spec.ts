import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from '@japa/runner'
import { cartridge, item, resource } from '#tests/support/cartridges'
import { aPrepared } from './support/processes.js'

test('what a cartridge lacks stops nothing, and a mistake in a question does', async ({
  assert,
  cleanup,
}) => {
  const installation = await aPrepared('north', cleanup)

  const files = await cartridge(
    [item('Unit', [item('Here', 'here'), item('Gone', 'gone')])],
    [resource('here', 'here.html')],
    { 'here.html': 'Hello' }
  )
  writeFileSync(join(installation.folder, 'course.imscc'), files['course.imscc'])
  writeFileSync(join(installation.folder, 'quiz.gift'), 'Good {T}\n\nBad {=a ~b')

  assert.containSubset(
    await installation.json('import:course', 'course.imscc', '--centre', 'north'),
    {
      created: { courses: 1, modules: 1, lessons: 1 },
      problems: [{ file: 'imsmanifest.xml', row: 5, leftOut: true }],
    }
  )

  const command = ['import:questions', 'quiz.gift', '--centre', 'north']
  const { code, stdout } = await installation.ace(...command, '--json')
  assert.equal(code, 1)
  assert.containSubset(JSON.parse(stdout), { created: { questions: 0 }, problems: [{ row: 3 }] })
  assert.equal((await installation.json(...command, '--skip-problems')).created.questions, 1)
})
