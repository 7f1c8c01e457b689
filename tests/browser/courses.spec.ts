import sharp from 'sharp'
import { expect, expectUsable, signIn, test } from './support/fixtures.js'
import { aClass, MARKUP } from './support/learning.js'

test('a teacher writes and reorders a course', async ({ demo, newVisitor }) => {
  const { admin, teacher, course } = await aClass(demo)
  await admin.post('/modules', { courseId: course.id, title: 'Later' })
  const page = await newVisitor()
  await signIn(page, demo.url, teacher, `/admin/courses/${course.id}`)
  const order = async () =>
    (await admin.get(`/courses/${course.id}`)).modules.map(
      ({ title, lessons }) => `${title}: ${lessons.map((each) => each.title)}`
    )

  for (const title of ['Halves', 'Thirds']) {
    await page.getByLabel('Title of a new lesson in Start').fill(title)
    await page.keyboard.press('Enter')
    await expect(page.getByRole('link', { name: title })).toBeVisible()
  }
  await page.getByRole('button', { name: 'Move Thirds' }).press('ArrowUp')
  await expect.poll(order).toEqual(['Start: Thirds,Halves', 'Later: '])

  await page.getByRole('button', { name: 'Move Halves' }).hover()
  await page.mouse.down()
  const { x, y } = await page.getByRole('heading', { name: 'Later' }).boundingBox()
  await page.mouse.move(x, y + 20, { steps: 8 })
  await expect(page.getByRole('region', { name: 'Later' })).toContainText('Halves')
  await page.mouse.up()
  await expect.poll(order).toEqual(['Start: Thirds', 'Later: Halves'])
  await expectUsable(page)

  await page.getByRole('link', { name: 'Halves' }).click()
  await page.getByRole('button', { name: 'Add text' }).click()
  await page.getByRole('textbox', { name: 'Text' }).click()
  await page.keyboard.insertText(MARKUP)
  await page.getByRole('button', { name: 'Maths' }).click()
  await page.getByLabel('Formula, in LaTeX').fill(String.raw`\frac{1}{2}`)
  await page.keyboard.press('Enter')
  const picture = {
    name: 'half.png',
    mimeType: 'image/png',
    buffer: await sharp({ create: { width: 40, height: 20, channels: 3, background: 'teal' } })
      .png()
      .toBuffer(),
  }
  await page.locator('.editor input[type=file]').setInputFiles(picture)
  await expect(page.locator('.editor img[data-file]')).toBeVisible()
  await page.getByRole('button', { name: 'Table', exact: true }).click()
  await expectUsable(page)
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('button', { name: 'Add text' })).toBeVisible()

  await page.getByRole('link', { name: 'Preview as a student' }).click()
  const lesson = page.getByRole('article')
  await expect(lesson).toContainText(MARKUP)
  await expect(lesson.locator('.katex')).toBeVisible()
  await expect(lesson.getByRole('table')).toBeVisible()
  await expect(lesson.locator('img')).toHaveJSProperty('naturalWidth', 40)
})
