import { test } from '@japa/runner'
import { API_BASE, StoredFile } from '#shared'
import { refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { aCourse, aStudentOnACourse } from '#tests/support/courses'
import { PDF } from '#tests/support/files'
import { aRecording, fileContent } from '#tests/support/lesson_files'

async function outline(reader, { id }) {
  const { modules } = await reader.get(`/courses/${id}`)
  return modules.map(({ title, lessons }) => `${title}: ${lessons.map((each) => each.title)}`)
}

test.group('Courses', () => {
  test('a slug is unique in its centre, and is made from the title', async ({ assert }) => {
    const [{ admin }, other] = [await aCentre(), await aCentre()]
    const body = { title: 'Maths', slug: 'Year-4', status: 'DRAFT' }
    await admin.post('/courses', body)
    await other.admin.post('/courses', body)

    assert.equal(refusal(await admin.send('POST', '/courses', body)), '409 SLUG_TAKEN slug')
    assert.containSubset(await admin.post('/courses', { title: 'Year 4!' }), {
      slug: 'year-4-2',
      status: 'DRAFT',
    })
  })

  test('a student reads only what is published and shown, and a parent none of it', async ({
    assert,
  }) => {
    const { centre, admin, student, parent, course, module, lessons } = await aStudentOnACourse()
    const stranger = await centre.member('STUDENT')
    const read = async (reader) => (await reader.send('GET', `/lessons/${lessons[0].id}`)).status
    assert.deepEqual(
      [await read(student), await read(stranger), await read(parent)],
      [200, 404, 403]
    )

    for (const [path, off, on] of [
      [`/lessons/${lessons[0].id}`, { hidden: true }, { hidden: false }],
      [`/modules/${module.id}`, { hidden: true }, { hidden: false }],
      [`/courses/${course.id}`, { status: 'DRAFT' }, { status: 'PUBLISHED' }],
      [`/courses/${course.id}`, { status: 'ARCHIVED' }, { status: 'PUBLISHED' }],
    ]) {
      await admin.patch(path, off)
      assert.equal(await read(student), 404, path)
      assert.notInclude(JSON.stringify(await student.get('/lessons')), 'One')
      await admin.patch(path, on)
      assert.equal(await read(student), 200, path)
    }
  })

  test('a teacher edits their own courses, and only reads a student’s others', async ({
    assert,
  }) => {
    const { admin, teacher, student, course } = await aStudentOnACourse()
    const [extra, unrelated] = [await aCourse(admin, []), await aCourse(admin, [])]
    await admin.post('/enrolments', { courseId: extra.course.id, studentId: student.id })
    const rename = async ({ id }) =>
      (await teacher.send('PATCH', `/courses/${id}`, { title: 'Mine' })).status
    const copy = await teacher.post(`/courses/${extra.course.id}/copies`)

    assert.deepEqual([await rename(course), await rename(copy)], [200, 200])
    assert.deepEqual([await rename(extra.course), await rename(unrelated.course)], [403, 404])
    assert.isFalse((await teacher.get(`/courses/${extra.course.id}`)).can.updateOutline)
    assert.isTrue((await teacher.get(`/courses/${course.id}`)).can.updateOutline)
  })

  test('lessons move within and between modules, but not to another course', async ({ assert }) => {
    const { admin } = await aCentre()
    const { course, lessons } = await aCourse(admin)
    const first = await admin.post('/modules', { courseId: course.id, title: 'Intro', position: 1 })
    await admin.patch(`/lessons/${lessons[3].id}`, { position: 1 })
    await admin.patch(`/lessons/${lessons[1].id}`, { moduleId: first.id })
    await admin.patch(`/lessons/${lessons[2].id}`, { moduleId: first.id, position: 1 })
    await admin.patch(`/lessons/${lessons[0].id}`, { title: 'Uno', version: lessons[0].version })
    assert.deepEqual(await outline(admin, course), ['Intro: Three,Two', 'Start: Four,Uno'])

    const { module } = await aCourse(admin, [])
    const away = await admin.send('PATCH', `/lessons/${lessons[0].id}`, { moduleId: module.id })
    assert.equal(refusal(away), '422 VALIDATION_FAILED moduleId')

    await admin.delete(`/courses/${course.id}`)
    const late = await admin.send('POST', '/lessons', { moduleId: first.id, title: 'Late' })
    assert.equal(refusal(late), '409 COURSE_ARCHIVED')
  })

  test('copies have the content, and a file lasts until its last copy goes', async ({ assert }) => {
    const centre = await aCentre()
    const { admin } = centre
    const { course, module, lessons } = await aCourse(admin, ['One', 'Two'])
    await admin.post(`/lessons/${lessons[0].id}/contents`, fileContent(PDF, 'sheet.pdf'))
    const copy = await admin.post(`/courses/${course.id}/copies`)
    const twin = await admin.post(`/lessons/${lessons[0].id}/copies`)
    const moduleCopy = await admin.post(`/modules/${module.id}/copies`)

    assert.deepEqual([copy.status, twin.hidden, moduleCopy.hidden], ['DRAFT', true, true])
    assert.deepEqual(await outline(admin, copy), ['Start: One,Two'])
    assert.deepEqual(await outline(admin, course), [
      'Start: One,One (copy),Two',
      'Start (copy): One,One (copy),Two',
    ])

    for (const { id } of [module, moduleCopy]) await admin.delete(`/modules/${id}`)
    const [kept] = (await admin.get(`/lessons/${copy.modules[0].lessons[0].id}`)).contents
    assert.deepEqual((await admin.send('GET', kept.file.url.slice(API_BASE.length))).bytes, PDF)
    await admin.delete(`/contents/${kept.id}`)
    assert.isEmpty(await centre.run(() => StoredFile.all()))
  })

  test('content is checked by its kind', async ({ assert }) => {
    const { admin } = await aCentre()
    const { lessons } = await aCourse(admin, ['One'])
    const add = (body) => admin.send('POST', `/lessons/${lessons[0].id}/contents`, body)

    for (const [body, field] of [
      [{ kind: 'TEXT', body: '<script>alert(1)</script>' }, 'body'],
      [{ kind: 'LINK', url: 'javascript:alert(1)' }, 'url'],
      [{ kind: 'EMBED', url: 'https://youtube.com.example.com/watch?v=abcdefghijk' }, 'url'],
      [{ kind: 'EMBED', url: 'https://example.com/youtu.be/abcdefghijk' }, 'url'],
      [{ kind: 'FILE' }, 'file'],
      [fileContent('<html><script>alert(1)</script>', 'film.mp4'), 'file'],
    ]) {
      assert.equal(refusal(await add(body)), `422 VALIDATION_FAILED ${field}`)
    }

    for (const [url, player] of Object.entries({
      'https://youtu.be/abcdefghijk?t=90':
        'https://www.youtube-nocookie.com/embed/abcdefghijk?rel=0&start=90',
      'https://www.youtube.com/watch?list=x&v=abcdefghijk':
        'https://www.youtube-nocookie.com/embed/abcdefghijk?rel=0',
      'https://vimeo.com/123/ab12': 'https://player.vimeo.com/video/123?dnt=1&h=ab12',
    })) {
      const { data, headers } = await add({ kind: 'EMBED', url })
      assert.equal(data.embed.url, player)
      assert.include(headers.get('content-security-policy'), new URL(player).origin)
    }
  })

  test('a recording may be larger than any other file', async ({ assert }) => {
    const { admin } = await aCentre()
    const { lessons } = await aCourse(admin, ['One'])
    const add = (bytes) =>
      admin.send('POST', `/lessons/${lessons[0].id}/contents`, fileContent(bytes, 'long'))
    const recording = aRecording(6600)

    assert.containSubset((await add(recording)).data.file, { kind: 'AUDIO', name: 'long.wav' })
    assert.equal(refusal(await add(Buffer.concat([PDF, recording]))), '413 TOO_LARGE file')
  })

  test('the Basic plan has no courses', async ({ assert }) => {
    const { centre, admin, course, cohort } = await aStudentOnACourse()
    const owner = await centre.member('SUPER_ADMIN')

    assert.isFalse((await owner.patch('/centre/features', { plan: 'BASIC' })).features.learning)
    assert.equal((await admin.send('GET', `/courses/${course.id}`)).status, 404)
    assert.isNull((await admin.get(`/cohorts/${cohort.id}`)).course)
    const body = { name: 'New', courseId: course.id }
    assert.equal(refusal(await admin.send('POST', '/cohorts', body)), '404 NOT_FOUND courseId')

    await owner.patch('/centre/features', { plan: 'PROFESSIONAL' })
    assert.equal((await admin.get(`/cohorts/${cohort.id}`)).course.title, 'Maths')
  })
})
