import { readFile } from 'node:fs/promises'
import { aPdfOf } from '../support/sample_pdfs.js'
import { captured, printed, scannedPdf, torn } from '../support/scans.js'
import { choose, confirm, dialog, press } from './support/console_pages.js'
import { expect, expectUsable, PHONE, signIn, test, WIDE } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

test('a worksheet goes from the teacher’s printer to the parent’s phone', async ({
  demo,
  newVisitor,
}) => {
  const centre = await ownCentre(demo)
  const teacher = await centre.addWithLogin('TEACHER', 'Theo')
  const parent = await centre.addWithLogin('PARENT', 'Pat')
  const [ann, bo] = [await centre.add('STUDENT', 'Ann'), await centre.add('STUDENT', 'Bo')]
  await centre.admin.post(`/users/${ann.id}/guardians`, { guardianId: parent.id })
  const { id: cohortId } = await centre.admin.post('/cohorts', {
    name: 'Algebra',
    teacherId: teacher.id,
  })
  for (const { id } of [ann, bo])
    await centre.admin.post('/memberships', { cohortId, studentId: id })
  const dueOn = new Date(Date.now() + 7 * 86_400_000).toISOString().slice(0, 10)
  const homework = await teacher.api.post('/homework', { cohortId, title: 'Fractions', dueOn })

  const desk = await newVisitor(WIDE)
  await signIn(desk, demo.url, teacher, `/admin/homework/${homework.id}`)
  await desk.getByRole('link', { name: 'Print and scan' }).click()
  await press(desk, 'Print for everyone')
  await dialog(desk)
    .locator('.ant-upload input')
    .setInputFiles({
      name: 'sums.pdf',
      mimeType: 'application/pdf',
      buffer: await aPdfOf([{}, {}]),
    })
  const [saved] = await Promise.all([desk.waitForEvent('download'), confirm(desk, 'Download PDF')])
  const [a1, a2, b1] = await printed(await readFile(await saved.path()))

  const pile = await scannedPdf([await captured(b1), await captured(a1, { degrees: 183 })])
  await desk.locator('input[type=file][multiple]').setInputFiles([
    { name: 'pile.pdf', mimeType: 'application/pdf', buffer: pile },
    { name: 'torn.jpg', mimeType: 'image/jpeg', buffer: await captured(await torn(a2)) },
    { name: 'notes.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('Not a picture') },
  ])
  await expect(desk.getByText('notes.jpg: The file must be a PDF')).toBeVisible()
  await desk.reload()
  await expect(desk.getByRole('heading', { name: '1 page needs you' })).toBeVisible({
    timeout: 60_000,
  })
  await expect(desk.getByText('Page 2 missing')).toHaveCount(2, { timeout: 60_000 })
  await expectUsable(desk)

  await press(desk, 'Assign')
  await choose(desk, dialog(desk), 'Student', 'Ann')
  await expectUsable(desk)
  await confirm(desk, 'Assign')
  await expect(desk.getByText('1 of 2 students have every page in')).toBeVisible()

  const phone = await newVisitor(PHONE)
  await signIn(phone, demo.url, parent)
  const [{ id }] = await parent.api.get('/homework-assignments')
  await phone.goto(`${demo.url}/homework/${id}`)
  await expect(phone.getByText('Handed in on paper.')).toBeVisible()

  await desk.getByRole('link', { name: 'Ann', exact: true }).click()
  const sheet = desk.locator('.annotator-sheet canvas').last()
  await sheet.hover({ position: { x: 100, y: 120 } })
  await desk.mouse.down()
  await sheet.hover({ position: { x: 260, y: 160 } })
  await desk.mouse.up()
  await expect(phone.getByRole('img', { name: /^Marked page/ })).toHaveCount(0)
  await desk.getByLabel('Mark, out of 10').fill('8')
  await press(desk, 'Save and next')
  await expect(desk.getByRole('heading', { level: 1 })).toHaveText('Bo')
  await expect(desk.getByText('Page 2 missing.')).toBeVisible()

  const feedback = phone.getByRole('region', { name: 'From the teacher' })
  await expect(feedback).toContainText('8 out of 10')
  await expect(feedback.getByRole('img', { name: /^Marked page/ })).toHaveCount(2)
  await expect(feedback.locator('img + svg path')).toHaveCount(1)
  await expectUsable(phone)
})
