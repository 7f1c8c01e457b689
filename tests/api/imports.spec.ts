import { existsSync } from 'node:fs'
import db from '@adonisjs/lucid/services/db'
import { test } from '@japa/runner'
import { sweepImports } from '#app/integrations/imports/draft_import'
import { importNow } from '#integrations'
import { dataPath } from '#runtime'
import { asOf, currentContext } from '#shared'
import { refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { contentsOf, eventsSettled } from '#tests/support/database'
import { committed, formOf, imported, places, previewed, some } from '#tests/support/imports'

const MIXED = [
  'Name,Email,DOB',
  'Al Bee,,',
  'Di Gee,=nonsense,2015-02-30',
  ',ed@x.example,',
  'Flo,Gee,,2015-01-20',
]

const isKept = ({ centre }, path) => existsSync(dataPath(`files/centres/${centre.id}${path}/0`))

test.group('Imports', () => {
  test('problems stop the whole import, unless their rows are skipped', async ({ assert }) => {
    const centre = await aCentre()
    const { admin } = centre
    const preview = await previewed(admin, MIXED)
    assert.sameMembers(places(preview), ['3 DOB', '3 Email', '4 Name', '5'])

    const before = await contentsOf(centre)
    assert.equal(
      refusal(await admin.send('POST', `${preview.path}/commit`, {})),
      '409 IMPORT_HAS_PROBLEMS'
    )
    assert.deepEqual(await contentsOf(centre), before)
    assert.include(
      (await admin.send('GET', `${preview.path}/problems`)).text,
      "roster.csv,3,Email,'=nonsense,"
    )

    const { result } = await committed(admin, preview.path, true)
    assert.deepEqual([some(result.created), result.skippedRows], [{ students: 1 }, 3])
    assert.notInclude(JSON.stringify(result), 'nonsense')
  })

  test('dates that fit both orders are asked about', async ({ assert }) => {
    const { admin } = await aCentre()
    const { path, question } = await previewed(admin, ['Name,DOB', 'Al Bee,01/02/2015'])
    assert.include(question, { option: 'dateOrder', file: 'roster.csv', row: 2 })
    assert.equal(
      refusal(await admin.send('POST', `${path}/commit`, { skipProblems: true })),
      '409 AMBIGUOUS_FILE dateOrder'
    )

    await admin.patch(path, { dateOrder: 'MDY' })
    await committed(admin, path)
    assert.equal((await admin.get('/users?role=STUDENT'))[0].dateOfBirth, '2015-01-02')
  })

  test('unknown columns can be matched by hand', async ({ assert }) => {
    const { admin } = await aCentre()
    const { path, problems } = await previewed(admin, ['Imię,Nazwisko', 'Łucja,Żak'])
    assert.isNull(problems[0].row)
    assert.equal(
      refusal(await admin.send('POST', `${path}/commit`, { skipProblems: true })),
      '409 IMPORT_HAS_PROBLEMS'
    )
    assert.equal(
      refusal(
        await admin.send('PATCH', path, { columns: [{ header: 'Imię', field: 'passwordHash' }] })
      ),
      '422 VALIDATION_FAILED columns'
    )

    await admin.patch(path, {
      columns: [
        { header: 'Imię', field: 'firstName' },
        { header: 'Nazwisko', field: 'lastName' },
      ],
    })
    await committed(admin, path)
    assert.include((await admin.get('/users?role=STUDENT'))[0], {
      firstName: 'Łucja',
      lastName: 'Żak',
    })
  })

  test('the template imports as it is', async ({ assert }) => {
    const { admin } = await aCentre()
    const { bytes } = await admin.send('GET', '/import-template?kind=ROSTER')
    const { created, tables } = await previewed(admin, { 'template.csv': bytes })
    assert.include(created, { students: 1, guardians: 1, memberships: 2 })
    assert.notInclude(
      tables[0].columns.map(({ field }) => field),
      null
    )
  })

  test('what cannot be read is refused, and nothing is kept', async ({ assert }) => {
    const centre = await aCentre()
    const before = await contentsOf(centre)
    const send = async (files) =>
      refusal(await centre.admin.send('POST', '/imports', formOf(files)))

    assert.equal(await send({}), '422 VALIDATION_FAILED files')
    assert.equal(await send({ 'a.csv': '%PDF-1.7' }), '422 UNREADABLE_FILE files')
    assert.equal(
      await send(['Al,Bee,al@x.example', 'Di,Gee,di@x.example']),
      '422 UNREADABLE_FILE files'
    )
    assert.equal(
      await send({ 'a.csv': Buffer.alloc(21 * 1024 * 1024, 'a') }),
      '413 TOO_LARGE files'
    )
    assert.deepEqual(await contentsOf(centre), before)
  })

  test('committing twice at once imports once, audited as the person who did it', async ({
    assert,
  }) => {
    const { admin } = await aCentre()
    const [first, second] = [
      await previewed(admin, ['Name', 'Al Bee']),
      await previewed(admin, ['Name', 'Al Bee']),
    ]
    await Promise.all([first, first, second].map(({ path }) => committed(admin, path)))

    const students = await admin.get('/users?role=STUDENT')
    assert.lengthOf(students, 1)
    const [event] = await admin.get(`/audit-events?entityId=${students[0].id}`)
    assert.deepEqual([event.action, event.actor.id], ['user.created', admin.id])
    const history = await admin.get(`/audit-events?entityId=${first.path.split('/').at(-1)}`)
    assert.includeMembers(
      history.map(({ action }) => action),
      ['import.uploaded', 'import.started', 'import.committed']
    )
  })

  test('a failure part-way leaves nothing, and says why', async ({ assert }) => {
    const centre = await aCentre()
    const { admin } = centre
    const { cohort: busy, teacher } = await centre.cohort()
    const when = { date: await centre.day(3), time: '10:00' }
    await centre.session(busy, when)
    await centre.session(await admin.post('/cohorts', { name: 'Art' }), when)

    const { path } = await previewed(admin, [
      'Name,Cohort,Teacher email',
      `Al Bee,Art,${teacher.user.email}`,
    ])
    const { status, failure } = await committed(admin, path)
    assert.equal(status, 'DRAFT')
    assert.match(failure, /Algebra|another session/)
    assert.isEmpty(await admin.get('/users?role=STUDENT'))
  })

  test('the upload is deleted when the import ends, is discarded or is abandoned', async ({
    assert,
  }) => {
    const centre = await aCentre()
    const draft = async () => (await previewed(centre.admin, ['Name', 'Al Bee'])).path
    const paths = [await draft(), await draft(), await draft()]
    const kept = () => paths.map((path) => isKept(centre, path))
    assert.deepEqual(kept(), [true, true, true])

    await committed(centre.admin, paths[0])
    await centre.admin.delete(paths[1])
    await eventsSettled()
    await centre.run(sweepImports)
    assert.deepEqual(kept(), [false, false, true])

    await centre.run(() => asOf(new Date(Date.now() + 25 * 3_600_000), sweepImports))
    assert.deepEqual(kept(), [false, false, false])
    assert.equal(
      refusal(await centre.admin.send('POST', `${paths[2]}/commit`, {})),
      '409 IMPORT_CLOSED'
    )
  })

  test('a long roster takes as many queries as a short one', async ({ assert }) => {
    const queriesFor = async (length) => {
      const centre = await aCentre()
      const rows = Array.from(
        { length },
        (_, n) => `Kid N${n},parent${n}@x.example,Group ${n % 20}`
      )
      const files = [
        { name: 'a.csv', bytes: Buffer.from(['Name,Guardian email,Cohort', ...rows].join('\n')) },
      ]
      const knex = db.connection().getWriteClient()
      let count = 0
      const tally = () => (count += Number(currentContext()?.centre?.id === centre.centre.id))

      knex.on('query', tally)
      await centre.run(() => importNow('ROSTER', files, {})).finally(() => knex.off('query', tally))
      assert.isAbove(count, 0)
      return count
    }
    assert.equal(await queriesFor(200), await queriesFor(3))
  })

  test('a later file updates details, and an empty cell empties nothing', async ({ assert }) => {
    const { admin } = await aCentre()
    await imported(admin, ['Name,Email,DOB,Phone', 'Al Bee,al@x.example,2010-01-20,07700 900001'])
    const { updated } = await imported(admin, [
      'Name,Email,DOB,Phone',
      'Al Gee,al@x.example,,07700 900002',
    ])

    assert.deepEqual(some(updated), { students: 1 })
    assert.include((await admin.get('/users?role=STUDENT'))[0], {
      lastName: 'Gee',
      dateOfBirth: '2010-01-20',
      phone: '07700 900002',
    })
  })
})
