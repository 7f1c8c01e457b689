import { test } from '@japa/runner'
import { Membership } from '#academic'
import { refusal } from '#tests/support/api_client'
import { aCourse, aStudentOnACourse } from '#tests/support/courses'
import { eventsSettled } from '#tests/support/database'

async function noticesOf(parent, kind) {
  await eventsSettled()
  return (await parent.get('/notifications')).filter((notice) => notice.kind === kind)
}

test.group('Progress', () => {
  test('one of four lessons completed twice is 25%, and counts once', async ({ assert }) => {
    const { admin, student, parent, teacher, lessons, complete, progress } =
      await aStudentOnACourse()
    const answers = await Promise.all([complete(lessons[0]), complete(lessons[0])])
    answers.push(await complete(lessons[0]))

    for (const { status, data } of answers) assert.deepEqual([status, data.percent], [200, 25])
    for (const reader of [parent, teacher, admin])
      assert.equal((await progress(reader)).percent, 25)
    assert.lengthOf(await noticesOf(parent, 'LESSON_COMPLETED'), 1)
    assert.equal((await parent.get(`/users/${student.id}/gamification`)).totalXp, 25)
    assert.deepEqual((await admin.get('/reports/courses')).total, {
      rate: 25,
      enrolled: 1,
      finished: 0,
      lessons: 4,
      completed: 1,
      newlyCompleted: 1,
    })
    assert.deepEqual((await admin.get('/courses'))[0].figures, {
      students: 1,
      finished: 0,
      percent: 25,
    })
  })

  test('follows lessons being added, hidden and removed, and finishes once', async ({ assert }) => {
    const { admin, parent, module, lessons, complete, progress } = await aStudentOnACourse()
    const percent = async () => (await progress()).percent
    for (const lesson of lessons.slice(0, 2)) await complete(lesson)

    const fifth = await admin.post('/lessons', { moduleId: module.id, title: 'Five' })
    assert.equal(await percent(), 40)
    await admin.delete(`/lessons/${lessons[0].id}`)
    assert.equal(await percent(), 25)
    for (const { id } of lessons.slice(2)) await admin.patch(`/lessons/${id}`, { hidden: true })
    assert.equal(await percent(), 50)
    assert.isEmpty(await noticesOf(parent, 'COURSE_COMPLETED'))

    await admin.delete(`/lessons/${fifth.id}`)
    assert.equal(await percent(), 100)
    assert.lengthOf(await noticesOf(parent, 'COURSE_COMPLETED'), 1)

    await admin.patch(`/lessons/${lessons[2].id}`, { hidden: false })
    assert.equal(await percent(), 50)
    await complete(lessons[2])
    assert.lengthOf(await noticesOf(parent, 'COURSE_COMPLETED'), 1)
    await admin.patch(`/modules/${module.id}`, { hidden: true })
    assert.equal(await percent(), 0)
  })

  test('the server keeps lessons locked until those before them are done', async ({ assert }) => {
    const { admin, student, lessons, complete } = await aStudentOnACourse({ inOrder: true })
    const second = `/lessons/${lessons[1].id}`
    for (const [method, path] of [
      ['GET', second],
      ['POST', `${second}/completion`],
      ['PUT', `${second}/place`],
      ['POST', `${second}/help-requests`],
    ]) {
      assert.equal(refusal(await student.send(method, path)), '409 LESSON_LOCKED', path)
    }

    await complete(lessons[0])
    assert.equal((await complete(lessons[1])).status, 200)
    await admin.patch(`/lessons/${lessons[3].id}`, { position: 1 })
    assert.equal((await student.get(second)).study.next.title, 'Four')
    assert.equal(refusal(await complete(lessons[2])), '409 LESSON_LOCKED')
  })

  test('a membership enrols however it is made, and for as long as it lasts', async ({
    assert,
  }) => {
    const { centre, admin, cohort, course } = await aStudentOnACourse()
    const late = await centre.member('STUDENT')
    const titles = async () => (await late.get('/courses')).map(({ title }) => title)
    const row = { cohortId: cohort.id, studentId: late.id, startsOn: await centre.day(-9) }
    const [membership] = await centre.run(() => Membership.insertAll([row]))
    assert.deepEqual(await titles(), ['Maths'])

    const [through] = await late.get('/enrolments')
    const refused = await admin.send('DELETE', `/enrolments/${through.id}`)
    assert.equal(refusal(refused), '409 ENROLLED_THROUGH_COHORT')

    const next = await aCourse(admin, [], { title: 'Science' })
    await admin.patch(`/cohorts/${cohort.id}`, { courseId: next.course.id })
    assert.deepEqual(await titles(), ['Science'])

    const own = await admin.post('/enrolments', { courseId: course.id, studentId: late.id })
    await admin.patch(`/memberships/${membership.id}`, { endsOn: await centre.day(-1) })
    assert.deepEqual(await titles(), ['Maths'])
    await admin.delete(`/enrolments/${own.id}`)
    assert.deepEqual(await titles(), [])
  })

  test('nobody sees the progress of a student out of their reach', async ({ assert }) => {
    const { centre, course, student, parent, cohort } = await aStudentOnACourse()
    const other = await centre.family()
    await centre.cohort([other.student], { courseId: course.id })
    const path = `/courses/${course.id}/progress?studentId=${student.id}`

    for (const reader of [other.student, other.parent, await centre.member('TEACHER')]) {
      assert.equal((await reader.send('GET', path)).status, 404)
    }
    const session = await centre.session(cohort)
    for (const reader of [student, parent]) {
      assert.equal((await reader.send('GET', `/sessions/${session.id}/progress`)).status, 403)
    }
  })

  test('next is the lesson of today’s session, until the student opens another', async ({
    assert,
  }) => {
    const { centre, admin, teacher, student, cohort, lessons, progress } = await aStudentOnACourse()
    assert.equal((await progress()).currentLesson.title, 'One')

    const session = await centre.session(cohort, { date: await centre.day(0) })
    const name = ({ id }) => teacher.send('PATCH', `/sessions/${session.id}`, { lessonId: id })
    assert.equal(refusal(await name((await aCourse(admin)).lessons[0])), '404 NOT_FOUND lessonId')
    assert.equal((await name(lessons[2])).data.lessonId, lessons[2].id)
    assert.containSubset((await progress()).currentLesson, { title: 'Three', today: true })

    const path = `/lessons/${lessons[1].id}`
    const { id } = await admin.post(`${path}/contents`, { kind: 'TEXT', body: 'Hello' })
    const place = { contentId: id, percent: 40, seconds: 12 }
    await student.put(`${path}/place`, { place })
    await student.put(`${path}/place`, {})
    assert.deepEqual((await student.get(path)).study.place, place)
    assert.containSubset((await progress()).currentLesson, { title: 'Two', started: true })
  })

  test('a substitute sees where each student is, and clears a raised hand', async ({ assert }) => {
    const { centre, student, cohort, lessons, complete } = await aStudentOnACourse()
    const [substitute, stranger] = [await centre.member('TEACHER'), await centre.member('TEACHER')]
    const date = await centre.day(0)
    const session = await centre.session(cohort, { date, teacherId: substitute.id })
    const line = async () => (await substitute.get(`/sessions/${session.id}/progress`)).students[0]

    await complete(lessons[0])
    const ask = () => student.post(`/lessons/${lessons[1].id}/help-requests`)
    const [request] = await Promise.all([ask(), ask()])
    const { courses, helpRequests } = await line()
    assert.containSubset(courses[0], { percent: 25, currentLesson: { title: 'Two' } })
    assert.lengthOf(helpRequests, 1)

    assert.equal((await stranger.send('DELETE', `/help-requests/${request.id}`)).status, 404)
    await substitute.delete(`/help-requests/${request.id}`)
    assert.isEmpty((await line()).helpRequests)
  })
})
