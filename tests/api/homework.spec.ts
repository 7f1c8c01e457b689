import { test } from '@japa/runner'
import { Assignment, handIn, overdueHomework } from '#academic'
import { followMemberships } from '#app/academic/homework/assign_students'
import { asOf, StoredFile } from '#shared'
import { refusal } from '#tests/support/api_client'
import { eventsSettled } from '#tests/support/database'
import { PDF } from '#tests/support/files'
import { aCohortForHomework, formWithFiles } from '#tests/support/homework'
import { aPicture, kindsTold } from '#tests/support/privacy'

const titlesOwedBy = async (member) =>
  (await member.get('/homework-assignments?owed=true&sort=title')).map(
    ({ homework }) => homework.title
  )

test.group('Setting homework', () => {
  test('a draft reaches nobody until it is published, and then tells each family once', async ({
    assert,
  }) => {
    const { set, ann, bo, parent, teacher } = await aCohortForHomework()
    const instructions = '<p onclick="x()">Read<script>x()</script></p>'
    const { path } = await set({ draft: true, studentIds: [ann.id], instructions })
    await teacher.post(`${path}/files`, formWithFiles({ 'sheet.pdf': PDF }))
    assert.isEmpty(await titlesOwedBy(ann))
    assert.equal((await ann.send('GET', path)).status, 404)

    await Promise.all([1, 2].map(() => teacher.post(`${path}/publication`)))
    await eventsSettled()
    assert.deepEqual(await kindsTold(ann), ['HOMEWORK_SET'])
    assert.deepEqual(await kindsTold(parent), ['HOMEWORK_SET'])
    assert.isEmpty(await titlesOwedBy(bo))

    const [{ id }] = await parent.get('/homework-assignments')
    const seen = await parent.get(`/homework-assignments/${id}`)
    assert.equal(seen.instructions, '<p>Read</p>')
    assert.equal(seen.attachments[0].name, 'sheet.pdf')
  })

  test('a newcomer gets what is not yet due, and a leaver keeps only what they handed in', async ({
    assert,
  }) => {
    const { centre, admin, set, cohort, ann, teacher } = await aCohortForHomework()
    await set({ title: 'Past', days: -2 })
    await set({ title: 'Coming' })
    const done = await set({ title: 'Done' })
    await ann.post(`${done.anns}/submission`, { text: '42' })

    const cy = await centre.member('STUDENT')
    await admin.post('/memberships', { cohortId: cohort.id, studentId: cy.id })
    const [membership] = await admin.get(`/memberships?studentId=${ann.id}`)
    await admin.patch(`/memberships/${membership.id}`, { endsOn: await centre.day(-1) })
    await centre.run(() => followMemberships([ann.id, cy.id]))

    assert.deepEqual(await titlesOwedBy(cy), ['Coming', 'Done'])
    assert.isEmpty(await titlesOwedBy(ann))
    const kept = await teacher.get(`/homework-assignments?studentId=${ann.id}&sort=title`)
    assert.deepEqual(
      kept.map(({ homework, status }) => `${homework.title} ${status}`),
      ['Done HANDED_IN', 'Past MISSING']
    )
  })

  test('an extension or an excusal ends being overdue', async ({ assert }) => {
    const { centre, set, ann, bo, teacher } = await aCohortForHomework()
    const { anns, bos, homework } = await set({ days: -1 })
    const overdue = () => centre.run(() => overdueHomework([ann.id, bo.id]))
    assert.lengthOf(await overdue(), 2)

    const tooEarly = await teacher.send('PATCH', anns, { extendedDueOn: homework.dueOn })
    assert.equal(refusal(tooEarly), '422 VALIDATION_FAILED extendedDueOn')
    await teacher.patch(anns, { extendedDueOn: await centre.day(2) })
    await teacher.patch(bos, { excused: true })

    assert.isEmpty(await overdue())
    assert.isFalse((await ann.post(`${anns}/submission`, { text: '42' })).late)
    assert.equal(
      refusal(await bo.send('POST', `${bos}/submission`, { text: '1' })),
      '409 HOMEWORK_EXCUSED'
    )
  })

  test('untouched homework is deleted with its files, and any other is closed', async ({
    assert,
  }) => {
    const { centre, set, ann, bo, teacher } = await aCohortForHomework()
    const [untouched, answered] = [await set(), await set()]
    await ann.post(`${untouched.anns}/files`, formWithFiles({ 'a.pdf': PDF }))
    await ann.post(`${answered.anns}/submission`, { text: '42' })
    for (const { path } of [untouched, answered]) await teacher.delete(path)

    assert.deepEqual(
      (await teacher.get('/homework')).map(({ status }) => status),
      ['CLOSED']
    )
    assert.isEmpty(await centre.run(() => StoredFile.all()))
    assert.isEmpty(await titlesOwedBy(bo))
    const after = await bo.send('POST', `${answered.bos}/submission`, { text: '1' })
    assert.equal(refusal(after), '409 HOMEWORK_CLOSED')
  })

  test('work is reached only by its student, their guardians and their teacher', async ({
    assert,
  }) => {
    const { centre, set, ann, bo, parent, cohort } = await aCohortForHomework()
    const { anns, bos, path } = await set()
    const { teacher: other } = await centre.cohort([])
    const body = { title: 'Mine', dueOn: await centre.day(1) }

    for (const [member, method, address, sent] of [
      [bo, 'GET', anns],
      [bo, 'POST', `${anns}/submission`, { text: 'x' }],
      [parent, 'GET', bos],
      [other, 'GET', path],
      [other, 'PUT', `${anns}/mark`, { score: 1 }],
      [other, 'GET', `/cohorts/${cohort.id}/gradebook`],
      [other, 'POST', '/homework', { ...body, cohortId: cohort.id }],
      [other, 'POST', '/homework', { ...body, studentIds: [ann.id] }],
    ]) {
      assert.equal((await member.send(method, address, sent)).status, 404, `${method} ${address}`)
    }
    assert.isEmpty(await other.get('/homework'))
  })
})

test.group('Handing homework in', () => {
  test('a draft is private, takes several files at once, and survives a bad one', async ({
    assert,
  }) => {
    const { set, ann, parent, teacher } = await aCohortForHomework()
    const { anns } = await set()
    const empty = await ann.send('POST', `${anns}/submission`, { text: ' ' })
    assert.equal(refusal(empty), '422 VALIDATION_FAILED text')

    await ann.put(`${anns}/draft`, { text: 'So far' })
    await ann.post(`${anns}/files`, formWithFiles({ '1.png': await aPicture(), '2.pdf': PDF }))
    const mixed = formWithFiles({ '3.pdf': PDF, '4.png': '<svg onload="x()"/>' })
    assert.equal(
      refusal(await ann.send('POST', `${anns}/files`, mixed)),
      '422 VALIDATION_FAILED files'
    )
    for (const member of [parent, teacher]) {
      assert.containSubset(await member.get(anns), { draft: null, status: 'TO_DO' })
      assert.isEmpty((await member.get(anns)).attempts)
    }

    await Promise.all([1, 2].map(() => ann.post(`${anns}/submission`, {})))
    const { attempts } = await teacher.get(anns)
    assert.deepEqual(
      attempts.map(({ text, files }) => [text, ...files.map(({ name }) => name)]),
      [['So far', '1.png', '2.pdf']]
    )
  })

  test('is late from midnight in the centre’s zone', async ({ assert }) => {
    const { centre, set, teacher } = await aCohortForHomework({ timezone: 'Pacific/Auckland' })
    const { anns, bos } = await set({ dueOn: '2090-07-03' })
    for (const [path, at] of [
      [anns, '2090-07-03T11:59:59Z'],
      [bos, '2090-07-03T12:00:00Z'],
    ]) {
      const id = path.split('/').at(-1)
      await centre.run(() =>
        asOf(new Date(at), async () => handIn(await Assignment.findOrFail(id), '42'))
      )
    }
    assert.deepEqual([(await teacher.get(anns)).late, (await teacher.get(bos)).late], [false, true])
  })

  test('each attempt is kept, and only the teacher can reopen marked work', async ({ assert }) => {
    const { set, ann, parent, teacher } = await aCohortForHomework()
    const { anns } = await set()
    const { draft } = await ann.post(`${anns}/files`, formWithFiles({ 'a.pdf': PDF }))
    await ann.post(`${anns}/submission`, { text: 'One' })
    await ann.delete(`${anns}/files/${draft.files[0].id}`)
    await ann.post(`${anns}/submission`, { text: 'Two' })
    await teacher.put(`${anns}/mark`, { score: 4 })
    const again = () => ann.send('POST', `${anns}/submission`, { text: 'Three' })
    assert.equal(refusal(await again()), '409 ALREADY_MARKED')

    await teacher.post(`${anns}/redo`, { comment: 'Show your working' })
    assert.deepEqual(await titlesOwedBy(ann), ['Fractions'])
    assert.equal((await again()).data.score, 4)
    await teacher.put(`${anns}/mark`, { score: 9 })

    const { attempts } = await parent.get(anns)
    assert.deepEqual(
      attempts.map(({ text, score, comment, files }) => [text, score, comment, files.length]),
      [
        ['Three', 9, null, 0],
        ['Two', 4, 'Show your working', 0],
        ['One', null, null, 1],
      ]
    )
    assert.deepEqual(
      (await parent.get('/marks')).map(({ percent }) => percent),
      [90]
    )
  })

  test('cannot be changed where the teacher has said so', async ({ assert }) => {
    const { set, ann } = await aCohortForHomework()
    const { anns } = await set({ allowsChanges: false })
    await ann.post(`${anns}/submission`, { text: 'One' })
    const again = await ann.send('POST', `${anns}/submission`, { text: 'Two' })
    assert.equal(refusal(again), '409 ALREADY_HANDED_IN')
  })
})
