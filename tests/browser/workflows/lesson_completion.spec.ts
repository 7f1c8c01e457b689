import { aPdf, aRecording, fileContent } from '../../support/lesson_files.js'
import { expect, expectUsable, PHONE, signIn, test } from '../support/fixtures.js'
import { aClass, MARKUP, RUN } from '../support/learning.js'

test('a student reads, gets help, resumes and finishes a lesson, as their teacher watches', async ({
  demo,
  newVisitor,
}) => {
  const { admin, teacher, student, module, cohort } = await aClass(demo)
  // No markup that the lesson holds may run, for either of them.
  const lesson = await admin.post('/lessons', { moduleId: module.id, title: MARKUP })
  await admin.post('/lessons', { moduleId: module.id, title: 'Thirds' })
  const formula = String.raw`\href{javascript:${RUN}}{a} &lt;img src=x onerror=${RUN}&gt;`
  const body = `${MARKUP}<svg onload="${RUN}"></svg><a href="javascript:${RUN}">Tap me</a>
    <span data-type="inline-math" data-latex="${formula}"></span>${'<p>Read on.</p>'.repeat(30)}`
  for (const content of [
    { kind: 'TEXT', title: MARKUP, body },
    fileContent(aRecording(60), 'story.wav'),
    fileContent(aPdf('Shade one half'), 'sheet.pdf'),
    { kind: 'EMBED', url: 'https://youtu.be/abcdefghijk' },
  ]) {
    await admin.post(`/lessons/${lesson.id}/contents`, content)
  }
  const times = { startsAt: '2041-01-07T10:00:00Z', endsAt: '2041-01-07T11:00:00Z' }
  const session = await admin.post('/sessions', { cohortId: cohort.id, ...times })

  const desk = await newVisitor(PHONE)
  await signIn(desk, demo.url, teacher, `/admin/sessions/${session.id}`)
  const panel = desk.getByRole('region', { name: 'Where everyone is' })
  await expect(panel).toContainText('0%')

  const page = await newVisitor(PHONE)
  await signIn(page, demo.url, student)
  await page.getByRole('link', { name: 'Start lesson' }).click()
  await page.getByText('Tap me').click()
  await expect(page.locator('.katex, [data-latex]').first()).toBeVisible()
  await expect(page.getByText('Shade one half')).toBeAttached()
  await expect(page.getByRole('button', { name: 'Show it here' })).toBeVisible()
  await expect(
    page.locator('article').locator('img, script, iframe, [href^=javascript]')
  ).toHaveCount(0)
  await expectUsable(page)

  await page.getByRole('button', { name: 'I need help' }).click()
  await expect(panel).toContainText(`Needs help with ${MARKUP}`)
  await expectUsable(desk)
  await panel.getByRole('button', { name: 'Mark as helped' }).click()
  await expect(page.getByRole('button', { name: 'I need help' })).toBeVisible()
  for (const each of [page, desk]) expect(await each.evaluate('window.ran')).toBeUndefined()

  const audio = page.locator('audio')
  await audio.scrollIntoViewIfNeeded()
  await audio.evaluate(
    (player) =>
      new Promise((resolve) => Object.assign(player, { onseeked: resolve, currentTime: 42 }))
  )
  await page.getByRole('link', { name: 'Home' }).click()
  await expect
    .poll(async () => (await student.api.get(`/lessons/${lesson.id}`)).study.place?.seconds)
    .toBe(42)
  await page.reload()
  await page.getByRole('link', { name: 'Carry on' }).click()
  await expect(audio).toBeInViewport()
  await expect(audio).toHaveJSProperty('currentTime', 42)

  await page.getByRole('button', { name: 'I have finished' }).click()
  await expect(page.getByRole('link', { name: 'Next: Thirds' })).toBeVisible()
  await expect(panel).toContainText('50%')
})
