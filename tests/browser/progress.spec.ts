import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

const DAY_MS = 86_400_000
const daysAgo = (days) => new Date(Date.now() - days * DAY_MS).toISOString()
const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

/** Tara teaches Ada and Ben. `miss` marks Ada absent from a session some days ago. */
async function aClass(demo) {
  const { admin, add, addWithLogin } = await ownCentre(demo)
  const teacher = await addWithLogin('TEACHER', 'Tara')
  const ada = await addWithLogin('STUDENT', 'Ada')
  const cohort = await admin.post('/cohorts', { name: 'Algebra', teacherId: teacher.id })
  const startsOn = daysAgo(20).slice(0, 10)
  for (const { id } of [ada, await add('STUDENT', 'Ben')])
    await admin.post('/memberships', { cohortId: cohort.id, studentId: id, startsOn })

  async function miss(days, details = {}) {
    const times = { startsAt: daysAgo(days), endsAt: daysAgo(days - 0.05) }
    const session = await admin.post('/sessions', { cohortId: cohort.id, ...times, ...details })
    const records = [{ studentId: ada.id, status: 'ABSENT' }]
    await admin.put(`/sessions/${session.id}/attendance`, { records })
    return session
  }
  return { admin, teacher, ada, cohort, startsOn, miss }
}

test('absences flag a student live, and a catch-up is added to and done', async ({
  demo,
  newVisitor,
}) => {
  const { admin, teacher, ada, cohort, miss } = await aClass(demo)
  const course = await admin.post('/courses', { title: 'Maths', status: 'PUBLISHED' })
  const module = await admin.post('/modules', { courseId: course.id, title: 'Start' })
  const halves = await admin.post('/lessons', { moduleId: module.id, title: 'Halves' })
  await admin.post('/lessons', { moduleId: module.id, title: 'Thirds' })
  await admin.patch(`/cohorts/${cohort.id}`, { courseId: course.id })

  const page = await newVisitor(PHONE)
  await signIn(page, demo.url, teacher)
  await expect(page.getByText('No sessions today')).toBeVisible()
  await page.goto(`${demo.url}/admin/at-risk`)
  await miss(4)
  await miss(3)
  const session = await miss(2, { lessonId: halves.id })
  await expect(page.getByRole('main')).toContainText('Absent from 3 of 3')

  await page.goto(`${demo.url}/admin/sessions/${session.id}`)
  await page.getByRole('region', { name: 'Catch-ups' }).getByRole('link', { name: 'Ada' }).click()
  await press(page, 'Add lesson')
  await page.getByRole('dialog').getByRole('combobox').click()
  await page.getByTitle('Thirds').click()
  await press(page, 'Add')
  await expect(page.getByRole('region', { name: 'Materials' }).getByRole('listitem')).toHaveText([
    /Halves/,
    /Thirds/,
  ])
  await expect(page.getByRole('dialog')).toBeHidden()
  await expectUsable(page)

  const child = await newVisitor(PHONE)
  await signIn(child, demo.url, ada)
  for (const title of ['Halves', 'Thirds']) {
    await child.goto(page.url().replace('/admin', ''))
    await child.getByRole('link', { name: 'Open the lesson' }).click()
    await expect(child.getByRole('heading', { level: 1 })).toHaveText(title)
    await press(child, 'I have finished')
    await expect(child.getByText('Well done!')).toBeVisible()
  }
  await child.goto(page.url().replace('/admin', ''))
  await press(child, 'I have done it')
  await expect(child.getByText('You have caught up.')).toBeVisible()
  await expect(page.getByRole('button', { name: 'Add lesson' })).toBeHidden()
})

test('a cohort’s reports are drafted, written in turn and published', async ({
  demo,
  newVisitor,
}) => {
  const { teacher, ada, startsOn, miss } = await aClass(demo)
  await miss(2)
  const page = await newVisitor(PHONE)
  await signIn(page, demo.url, teacher)

  await page.goto(`${demo.url}/admin/progress-reports`)
  await press(page, 'Draft reports')
  const dialog = page.getByRole('dialog')
  await dialog.getByRole('combobox').click()
  await page.getByTitle('Algebra').click()
  await dialog.getByLabel('Title').fill('Autumn')
  await dialog.getByLabel('First day').fill(startsOn)
  await press(dialog, 'Draft')
  await page.waitForURL('**/cohorts/*')
  await page.getByRole('link', { name: 'Ada' }).click()

  for (const [name, button] of [
    ['Ada', 'Save and next'],
    ['Ben', 'Save'],
  ]) {
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name)
    await page.getByRole('textbox', { name: 'Comment' }).fill(`<b>${name}</b> works hard.`)
    await press(page, button)
  }
  await press(page, 'Publish 2 reports')
  await press(dialog, 'Publish')
  await expect.poll(() => ada.api.get('/progress-reports')).toHaveLength(1)

  const child = await newVisitor(PHONE)
  await signIn(child, demo.url, ada)
  await child.goto(`${demo.url}/to-do`)
  await child.getByRole('link', { name: 'Autumn' }).click()
  await expect(child.getByText('<b>Ada</b> works hard.')).toBeVisible()
  await expect(child.getByText('came to 0 of 1 session')).toBeVisible()
  await expectUsable(child)
  const saved = child.waitForEvent('download')
  await press(child, 'Download as a PDF')
  expect((await saved).suggestedFilename()).toBe('Ada Autumn.pdf')
})
