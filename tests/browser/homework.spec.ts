import sharp from 'sharp'
import { choose, dialog, press } from './support/console_pages.js'
import { expect, expectUsable, PHONE, signIn, test, WIDE } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

const MARKUP = '<img src=x onerror="window.ran=1"><script>window.ran=1</script><b id="live">3/4</b>'

async function aPhoto(name) {
  const create = { width: 60, height: 80, channels: 3, background: '#9ec5fe' } as const
  return { name, mimeType: 'image/jpeg', buffer: await sharp({ create }).jpeg().toBuffer() }
}

async function expectMarkupAsText(page) {
  await expect(page.getByText(MARKUP).first()).toBeVisible()
  await expect(page.locator('#live, img[src=x]')).toHaveCount(0)
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
}

test('homework is set, handed in from a phone, and marked by keyboard', async ({
  demo,
  newVisitor,
}) => {
  const centre = await ownCentre(demo)
  const teacher = await centre.addWithLogin('TEACHER', 'Theo')
  const [ann, bo] = [
    await centre.addWithLogin('STUDENT', 'Ann'),
    await centre.addWithLogin('STUDENT', 'Bo'),
  ]
  const cohort = await centre.admin.post('/cohorts', { name: 'Algebra', teacherId: teacher.id })
  for (const { id } of [ann, bo])
    await centre.admin.post('/memberships', { cohortId: cohort.id, studentId: id })
  const levels = ['Not yet', 'Nearly', 'Secure'].map((label, points) => ({ label, points }))
  const criteria = ['Method', 'Accuracy'].map((name) => ({ name, levels }))
  await teacher.api.post('/rubrics', { name: 'Problems', criteria })

  const desk = await newVisitor(WIDE)
  await signIn(desk, demo.url, teacher)
  await desk.goto(`${demo.url}/admin/cohorts/${cohort.id}?tab=homework`)
  await press(desk, 'Set homework')
  await dialog(desk).getByLabel('Title').fill('Fractions')
  await dialog(desk).getByRole('textbox', { name: 'What to do' }).fill('Which is bigger?')
  await dialog(desk)
    .locator('.ant-upload input')
    .setInputFiles(await aPhoto('sheet.jpg'))
  await choose(desk, dialog(desk), 'Rubric', 'Problems')
  await press(dialog(desk), 'Set homework')
  await expect(desk.getByRole('img', { name: 'sheet.jpg' })).toBeVisible()
  await desk.goto(`${demo.url}/admin`)

  const phone = await newVisitor(PHONE)
  await signIn(phone, demo.url, ann)
  await phone.getByRole('link', { name: 'Start homework' }).click()
  await phone.getByLabel('Type it here').fill(MARKUP)
  await phone.reload()
  await expect(phone.getByLabel('Type it here')).toHaveValue(MARKUP)

  const uploads = []
  phone.on('request', (request) => request.url().endsWith('/files') && uploads.push(request))
  for (const name of ['1.jpg', '2.jpg'])
    await phone.locator('input[capture]').setInputFiles(await aPhoto(name))
  await expectUsable(phone)
  await press(phone, 'Hand it in')
  await expect(phone.getByText('Handed in. Well done!')).toBeVisible()
  await expectMarkupAsText(phone)
  expect(uploads).toHaveLength(1)

  const [{ id }] = await bo.api.get('/homework-assignments')
  await bo.api.post(`/homework-assignments/${id}/submission`, { text: '2/3' })
  await desk.getByRole('link', { name: 'Mark 2 waiting' }).click()
  const heading = desk.getByRole('heading', { level: 1 })
  await expect(desk.getByRole('img', { name: 'Page 2 of the answer' })).toBeVisible()
  await expectMarkupAsText(desk)
  await expectUsable(desk)

  await desk.keyboard.type('32')
  await desk.keyboard.insertText(`Good: ${MARKUP}`)
  await desk.keyboard.press('Alt+ArrowDown')
  await expect(heading).toHaveText('Bo')
  await desk.keyboard.press('Alt+ArrowUp')
  await expect(desk.getByText('Mark: 3 out of 4')).toBeVisible()
  await desk.keyboard.press('Control+Enter')
  await expect(heading).toHaveText('Bo')
  await desk.keyboard.type('21')
  await desk.keyboard.press('Control+Enter')
  await expect(desk.getByText('Nothing to mark')).toBeVisible()

  await expect(phone.getByRole('region', { name: 'From the teacher' })).toContainText(
    `3 out of 4Good: ${MARKUP}`
  )
  await expectMarkupAsText(phone)

  await desk.setViewportSize(PHONE)
  await desk.goto(`${demo.url}/admin/cohorts/${cohort.id}?tab=gradebook`)
  await expect(desk.getByRole('row', { name: /^Ann/ })).toContainText('75%')
  await expect(desk.getByRole('row', { name: /^Average/ })).toContainText('50%')
  await expectUsable(desk)

  const [startsAt, endsAt] = ['2091-03-01T10:00:00Z', '2091-03-01T11:00:00Z']
  const session = await centre.admin.post('/sessions', { cohortId: cohort.id, startsAt, endsAt })
  await desk.goto(`${demo.url}/admin/sessions/${session.id}`)
  await press(desk, 'Set homework')
  await dialog(desk).getByLabel('Title').fill('Page 12')
  await press(dialog(desk), 'Set homework')
  await desk.getByRole('link', { name: 'Mark on paper' }).first().click()
  for (const name of ['Ann', 'Bo']) {
    await expect(heading).toHaveText(name)
    await desk.getByLabel('Mark, out of 10').fill('7,5')
    await press(desk, 'Save and next')
  }
  await expect(heading).toHaveText('Page 12')
  await expect(desk.getByText('7.5 / 10')).toHaveCount(2)
})
