import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { aClass, MARKUP } from './support/learning.js'

test('a teacher writes a quiz, a child takes it on a phone, and the teacher marks it by keyboard', async ({
  demo,
  newVisitor,
}) => {
  const { admin, teacher, student, module } = await aClass(demo)
  const lesson = await admin.post('/lessons', { moduleId: module.id, title: 'Halves' })
  await admin.post('/questions', { kind: 'WRITTEN', prompt: '<p>Why?</p>', points: 3 })

  const desk = await newVisitor()
  const press = (page, name) => page.getByRole('button', { name, exact: true }).last().click()
  await signIn(desk, demo.url, teacher, `/admin/courses/lessons/${lesson.id}`)
  await press(desk, 'Add quiz')
  await desk.getByLabel('Title').fill('Sharing')
  await desk.keyboard.press('Enter')

  await press(desk, 'Write a question')
  await desk.getByRole('textbox', { name: 'Question' }).fill('Which is a half?')
  await desk.getByLabel('Choice 1', { exact: true }).fill(MARKUP)
  await desk.getByLabel('Choice 2', { exact: true }).fill('Two quarters')
  await press(desk, 'Remove choice 3')
  await press(desk, 'Save')
  await expect(desk.getByText('Mark exactly one choice as right.')).toBeVisible()
  for (const choice of [1, 2]) await desk.getByLabel(`Choice ${choice} is right`).check()
  await expectUsable(desk)
  await press(desk, 'Save')
  await expect(desk.getByText('Answer: Two quarters')).toBeVisible()

  await press(desk, 'Add from the bank')
  await desk.getByLabel('Why?').check()
  await press(desk, 'Add 1 question')
  await expect(desk.getByText('Marked by a teacher')).toBeVisible()
  for (const _ of ['ask', 'confirm']) await press(desk, 'Open to students')
  await expect(desk.getByRole('button', { name: 'Settings' })).toBeVisible()
  await expect(desk.getByText('Open', { exact: true })).toBeVisible()

  const page = await newVisitor(PHONE)
  await signIn(page, demo.url, student)
  await page.getByRole('link', { name: 'Start lesson' }).click()
  await expect(page.getByText('Do the quiz “Sharing” first.')).toBeVisible()
  await press(page, 'Start the quiz')
  await page.getByLabel(MARKUP).check()
  await page.getByLabel('Two quarters').check()
  await expectUsable(page)
  await expect(page.getByText('Your answers are saved.')).toBeVisible()
  await press(page, 'Next')
  await page.getByLabel('Write your answer.').fill(MARKUP)
  await page.reload()
  await expect(page.getByText('You have answered every question.')).toBeVisible()
  await press(page, 'Hand in')
  await expect(page.getByRole('heading', { name: 'Handed in!' })).toBeVisible()

  await desk.goto(`${demo.url}/admin/marking`)
  await desk.getByRole('link', { name: 'Sam' }).click()
  await expect(desk.getByLabel('Mark for question 2, out of 3')).toBeFocused()
  await expect(desk.getByText(MARKUP)).toBeVisible()
  await expectUsable(desk)
  await desk.keyboard.type('3')
  await desk.keyboard.press('Enter')

  await expect(page.getByRole('heading', { name: '4 out of 4' })).toBeVisible()
  await expect(page.getByRole('img', { name: 'Right', exact: true })).toBeVisible()
  await expectUsable(page)
  for (const each of [page, desk]) expect(await each.evaluate('window.ran')).toBeUndefined()
  await page.getByRole('link', { name: 'Back to the lesson' }).click()
  await expect(page.getByRole('button', { name: 'I have finished' })).toBeVisible()
})

test('a timed quiz hands itself in', async ({ demo, newVisitor }) => {
  const { admin, student, module } = await aClass(demo)
  const lesson = await admin.post('/lessons', { moduleId: module.id, title: 'Halves' })
  const { id } = await admin.post('/questions', {
    kind: 'NUMERIC',
    prompt: '<p>Half of 8?</p>',
    value: 4,
  })
  const settings = { title: 'Quick', status: 'OPEN', timeLimitMinutes: 5 }
  await admin.post('/quizzes', { lessonId: lesson.id, questionIds: [id], ...settings })

  const page = await newVisitor(PHONE)
  await page.clock.install()
  await signIn(page, demo.url, student)
  await page.getByRole('link', { name: 'Start lesson' }).click()
  await page.getByRole('button', { name: 'Start the quiz' }).click()
  await page.getByLabel('Type the number.').fill('4')
  await expect(page.getByRole('timer')).toHaveText(/^4:\d\d left$/)
  await page.clock.fastForward('05:01')
  await expect(page.getByRole('heading', { name: '1 out of 1' })).toBeVisible()
})
