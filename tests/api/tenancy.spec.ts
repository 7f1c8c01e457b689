import { randomUUID } from 'node:crypto'
import { test } from '@japa/runner'
import { Cohort, Room } from '#academic'
import { sql, systemSql, withinReach } from '#shared'
import { refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { contentsOf } from '#tests/support/database'

async function twoCentres() {
  const [ours, theirs] = [await aCentre(), await aCentre()]
  const own = await ours.admin.post('/rooms', { name: 'Maple' })
  const foreign = await theirs.admin.post('/rooms', { name: 'Maple' })
  return { ours, theirs, own, foreign }
}

test.group('Tenancy', () => {
  test('a query with no centre in context throws', async ({ assert }) => {
    const attempts = [
      () => Room.all(),
      () => Room.query().update({ name: 'Any' }),
      () => Room.query().delete(),
      () => Room.create({ name: 'Any' }),
      () => sql('select 1 from rooms where centre_id = :centreId'),
    ]
    for (const attempt of attempts) await assert.rejects(async () => attempt(), /no centre/)
  })

  test('raw SQL must name the centre, and cannot choose it', async ({ assert }) => {
    const { ours, theirs, own } = await twoCentres()
    await assert.rejects(() => ours.run(() => sql('select id from rooms')), /must use :centreId/)

    const rows = await ours.run(() =>
      sql('select id from rooms where centre_id = :centreId', { centreId: theirs.centre.id })
    )
    assert.deepEqual(rows, [{ id: own.id }])
  })

  test('a reach with no rule, or whose rule sets no condition, matches nothing', async ({
    assert,
  }) => {
    const { ours, own } = await twoCentres()
    const teacher = { role: 'TEACHER', roleTemplate: null, isGuardian: false }
    const reached = (rules) =>
      ours.run(async () => {
        const rooms = await withinReach(Room.query(), teacher, 'cohorts.read', rules)
        return rooms.map(({ id }) => id)
      })

    assert.deepEqual(await reached({ assigned: (query) => query.where('name', 'Maple') }), [own.id])
    assert.isEmpty(await reached({}))
    assert.isEmpty(await reached({ assigned: () => {} }))
  })

  test('no condition reads another centre', async ({ assert }) => {
    const { ours, theirs, own, foreign } = await twoCentres()
    const queries = [
      () => Room.query().where('id', own.id).orWhere('id', foreign.id),
      () => Room.query().where('id', own.id).orWhere('centreId', theirs.centre.id),
      () => Room.query().whereRaw('false or true'),
      () => Room.query().where('name', 'Maple').orWhereRaw('true').clone(),
    ]
    for (const query of queries) {
      const rooms = await ours.run(query)
      assert.deepEqual(
        rooms.map(({ id }) => id),
        [own.id]
      )
    }
    const viaSubquery = () => Room.query().whereExists(Room.query().where('id', foreign.id))
    assert.isEmpty(await ours.run(viaSubquery))
  })

  test('no update, delete or save reaches another centre', async ({ assert }) => {
    const { ours, theirs, own, foreign } = await twoCentres()
    const stray = await theirs.run(() => Room.findOrFail(foreign.id))
    const before = await contentsOf(theirs)

    await ours.run(async () => {
      const both = () => Room.query().where('id', own.id).orWhere('id', foreign.id)
      assert.deepEqual(await both().update({ capacity: 3 }), [1])
      assert.deepEqual(await both().delete(), [1])
      await assert.rejects(() => stray.merge({ name: 'Taken' }).save(), /not in this centre/)
      await stray.delete()
      await Room.create({ name: 'Planted', centreId: theirs.centre.id })
    })
    assert.deepEqual(await contentsOf(theirs), before)
  })

  test('a preload stays in the ambient centre', async ({ assert }) => {
    const { ours, theirs } = await twoCentres()
    const { cohort } = await theirs.cohort()
    const stray = await theirs.run(() => Cohort.findOrFail(cohort.id))

    await ours.run(() => stray.load('teacher'))
    assert.isNull(stray.teacher)
  })

  test('a centre named in a body, query or header is ignored', async ({ assert }) => {
    const { ours, theirs } = await twoCentres()
    const centreId = theirs.centre.id

    await ours.admin.post('/rooms', { name: 'Oak', centreId }, { 'X-Centre-Id': centreId })

    assert.lengthOf(await ours.admin.get(`/rooms?centreId=${centreId}`), 2)
    assert.lengthOf(await theirs.admin.get('/rooms'), 1)
  })

  test('a reference into another centre is refused by the API and the database', async ({
    assert,
  }) => {
    const { ours, theirs } = await twoCentres()
    const teacherId = (await theirs.member('TEACHER')).id

    const response = await ours.admin.send('POST', '/cohorts', { name: 'Mixed', teacherId })
    assert.equal(refusal(response), '404 NOT_FOUND teacherId')

    const insert = () =>
      systemSql(
        `insert into cohorts (id, centre_id, name, teacher_id) values (:id, :centre, 'Mixed', :teacherId)`,
        { id: randomUUID(), centre: ours.centre.id, teacherId }
      )
    await assert.rejects(insert, /violates foreign key/)
  })
})
