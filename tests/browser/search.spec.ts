import { expect, expectUsable, PHONE, signIn, test, WIDE } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

test('staff find a person by keyboard alone, and a student finds a lesson', async ({
  demo,
  newVisitor,
}) => {
  const centre = await ownCentre(demo)
  const login = await centre.addWithLogin('STUDENT', 'Łucja', { lastName: 'Nowak' })
  await centre.add('PARENT', 'Marek', { lastName: 'Nowakowski' })
  const course = await centre.admin.post('/courses', { title: 'Maths', status: 'PUBLISHED' })
  const module = await centre.admin.post('/modules', { courseId: course.id, title: 'Start' })
  const lesson = await centre.admin.post('/lessons', { moduleId: module.id, title: 'Halves' })
  const body = '<p>Cut the pizza &lt;i&gt;in two&lt;/i&gt;.</p>'
  await centre.admin.post(`/lessons/${lesson.id}/contents`, { kind: 'TEXT', body })
  await centre.admin.post('/enrolments', { courseId: course.id, studentId: login.id })

  const admin = await newVisitor(WIDE)
  await signIn(admin, demo.url, await centre.addWithLogin('CENTER_ADMIN', 'Ama'))
  const button = admin.getByRole('button', { name: 'Search', exact: true })
  const box = admin.getByRole('combobox', { name: 'Search' })
  await button.press('Enter')
  await expect(box).toBeFocused()
  await admin.keyboard.press('Escape')
  await expect(button).toBeFocused()

  await admin.keyboard.press('Control+k')
  await expect(box).toBeFocused()
  await admin.keyboard.type('nowak')
  await expect(admin.getByRole('option')).toHaveText([/Łucja Nowak/, /Marek Nowakowski/])
  await expectUsable(admin)
  await admin.keyboard.press('ArrowDown')
  await admin.keyboard.press('Enter')
  await expect(admin.getByRole('heading', { name: 'Marek Nowakowski', level: 1 })).toBeVisible()

  // Enter before the answer has come opens the best match.
  await admin.setViewportSize(PHONE)
  await button.click()
  await box.fill('lucaj')
  await box.press('Enter')
  await expect(admin.getByRole('heading', { name: 'Łucja Nowak', level: 1 })).toBeVisible()

  const student = await newVisitor(PHONE)
  await signIn(student, demo.url, login, '/learn')
  await student.getByLabel('Find a lesson').fill('pizz')
  const found = student.getByRole('link', { name: /Cut the pizz\s?a <i>in two<\/i>/ })
  await expect(found).toBeVisible()
  await expectUsable(student)
  await found.click()
  await expect(student.getByRole('heading', { name: 'Halves', level: 1 })).toBeVisible()
})
