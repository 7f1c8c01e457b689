import { test } from '@japa/runner'
import { parse } from 'csv-parse/sync'
import excel from 'exceljs'
import { marksInPeriod } from '#academic'
import { listener, registry } from '#shared'
import { refusal } from '#tests/support/api_client'
import { eventsSettled } from '#tests/support/database'
import { aCohortForHomework } from '#tests/support/homework'

const criterion = (name, ...points) => ({
  name,
  levels: points.map((each) => ({ label: `${name} ${each}`, points: each })),
})

test.group('Marking', () => {
  test('the queue is oldest first, and a changed answer is not marked unseen', async ({
    assert,
  }) => {
    const { centre, admin, cohort, set, ann, bo } = await aCohortForHomework()
    const { anns, bos } = await set()
    const assessor = await centre.member('ASSESSOR')
    assert.isEmpty(await assessor.get('/marking-queue'))
    await admin.patch(`/cohorts/${cohort.id}`, { teacherId: assessor.id })
    const queue = async () =>
      (await assessor.get('/marking-queue')).map(({ student }) => student.id)

    const { version } = await bo.post(`${bos}/submission`, { text: 'One' })
    await ann.post(`${anns}/submission`, { text: 'One' })
    assert.deepEqual(await queue(), [bo.id, ann.id])
    assert.containsSubset(
      await assessor.get(`/marking-queue?sort=-submittedAt&perPage=1&cohortId=${cohort.id}`),
      [{ kind: 'HOMEWORK', student: { id: ann.id }, cohort: { id: cohort.id }, late: false }]
    )

    await bo.post(`${bos}/submission`, { text: 'Two' })
    const stale = await assessor.send('PUT', `${bos}/mark`, { score: 5, version })
    assert.equal(refusal(stale), '409 STALE_VERSION')
    for (const score of [10.5, -1, 1.234, undefined]) {
      const wrong = await assessor.send('PUT', `${anns}/mark`, { score })
      assert.equal(refusal(wrong), '422 VALIDATION_FAILED score')
    }
    await assessor.put(`${anns}/mark`, { score: 7.5 })
    assert.deepEqual(await queue(), [bo.id])
  })

  test('editing or deleting a rubric changes no mark', async ({ assert }) => {
    const { centre, set, ann, teacher } = await aCohortForHomework()
    const criteria = [criterion('Method', 0, 2, 4), criterion('Accuracy', 0, 2)]
    const rubric = await teacher.post('/rubrics', { name: 'Problems', criteria })
    const { anns, path, homework } = await set({ rubricId: rubric.id })
    assert.equal(homework.points, 6)
    for (const levels of [[1], [1, 2], [1, 1, 1]]) {
      const wrong = await teacher.send('PUT', `${anns}/mark`, { levels })
      assert.equal(refusal(wrong), '422 VALIDATION_FAILED levels')
    }
    await teacher.put(`${anns}/mark`, { levels: [1, 1] })
    const before = await ann.get(anns)
    assert.equal(before.score, 4)

    const colleague = await centre.member('TEACHER')
    assert.equal((await colleague.send('DELETE', `/rubrics/${rubric.id}`)).status, 403)
    await teacher.patch(`/rubrics/${rubric.id}`, { criteria: [criterion('Other', 0, 50)] })
    await teacher.patch(path, { rubricId: rubric.id })
    await teacher.delete(`/rubrics/${rubric.id}`)
    assert.deepEqual(await ann.get(anns), before)
    assert.equal(
      refusal(await teacher.send('PATCH', path, { rubricId: null })),
      '409 HAS_MARKS points'
    )
  })

  test('each change of a standing mark is published once, with a rising revision', async ({
    assert,
    cleanup,
  }) => {
    const { centre, set, ann, teacher } = await aCohortForHomework()
    const heard = []
    const listeners = ['work.marked', 'homework.submitted'].map((event) =>
      listener(`test.${event}`, event, async (payload) => void heard.push(payload))
    )
    registry.listeners.push(...listeners)
    cleanup(() => void registry.listeners.splice(-2))

    const { anns } = await set({ points: 3 })
    for (const text of ['One', 'Two']) await ann.post(`${anns}/submission`, { text })
    for (const score of [2, 2, 3]) await teacher.put(`${anns}/mark`, { score })
    for (const excused of [true, false]) await teacher.patch(anns, { excused })
    const inPeriod = async (from, to) => {
      const days = [await centre.day(from), await centre.day(to)]
      return centre.run(() => marksInPeriod([ann.id], ...days))
    }
    assert.lengthOf(await inPeriod(-1, 0), 1)
    assert.isEmpty(await inPeriod(1, 5))
    assert.equal((await teacher.delete(`${anns}/mark`)).status, 'HANDED_IN')
    await eventsSettled()

    const marked = heard.filter(({ revision }) => revision).sort((a, b) => a.revision - b.revision)
    assert.deepEqual(
      marked.map(({ percent }) => percent),
      [66.7, 100, null, 100, null]
    )
    assert.lengthOf(
      heard.filter(({ homeworkId }) => homeworkId),
      1
    )
    assert.isEmpty(await ann.get('/marks'))
  })

  test('a saved comment is kept once, and for its author alone', async ({ assert }) => {
    const { admin, teacher } = await aCohortForHomework()
    const save = () => teacher.post('/saved-comments', { text: 'Well done' })
    const [{ id }] = await Promise.all([save(), save()])
    assert.lengthOf(await teacher.get('/saved-comments'), 1)
    assert.equal((await admin.send('DELETE', `/saved-comments/${id}`)).status, 404)
  })
})

test('the gradebook averages marked work, and shows what is missing, late or excused', async ({
  assert,
}) => {
  const { centre, set, cohort, ann, teacher } = await aCohortForHomework()
  const first = await set({ title: '=1+1', days: -5 })
  const second = await set({ days: -2, points: 20 })
  await set({ draft: true })
  await teacher.put(`${first.anns}/mark`, { score: 10 })
  await ann.post(`${second.anns}/submission`, { text: '42' })
  await teacher.put(`${second.anns}/mark`, { score: 15 })
  await teacher.patch(first.bos, { excused: true })
  await teacher.put(`${second.bos}/mark`, { score: 1 })
  await teacher.delete(`${second.bos}/mark`)

  const path = `/cohorts/${cohort.id}/gradebook`
  const { work, rows } = await teacher.get(path)
  assert.deepEqual(
    work.map(({ average }) => average),
    [100, 75]
  )
  assert.deepEqual(
    rows.map(({ average }) => average),
    [87.5, null]
  )
  assert.lengthOf((await teacher.get(`${path}?from=${await centre.day(-3)}`)).work, 1)

  const [header, ...lines] = parse((await teacher.send('GET', `${path}?format=csv`)).bytes, {
    bom: true,
  })
  assert.equal(header[4], `${first.homework.dueOn} =1+1 (out of 10)`)
  assert.deepEqual(lines, [
    ['Ann Test', '87.5', '0', '1', '10', 'Marked', '15', 'Marked late'],
    ['Bo Test', '', '1', '0', '', 'Excused', '', 'Missing'],
  ])
  const book = await new excel.Workbook().xlsx.load(
    (await teacher.send('GET', `${path}?format=xlsx`)).bytes
  )
  assert.strictEqual(book.worksheets[0].getCell('B2').value, 87.5)
})
