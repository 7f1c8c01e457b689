import { readFileSync } from 'node:fs'
import { expect, expectUsable, test, WIDE } from './support/fixtures.js'

test('a teacher imports the example course, and sees its picture and maths', async ({
  signedInAs,
}) => {
  const page = await signedInAs('TEACHER', WIDE, '/admin/courses')
  await page.getByRole('button', { name: 'Import a course' }).click()
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Example course' }).click(),
  ])
  await page.getByLabel('Cartridge to import').setInputFiles({
    name: download.suggestedFilename(),
    mimeType: 'application/zip',
    buffer: readFileSync(await download.path()),
  })

  await expect(page.getByText('1 course, 1 module, 2 lessons, 1 quiz, 1 question')).toBeVisible()
  await expectUsable(page)
  await page.getByRole('button', { name: 'Import now' }).click()
  await page.getByRole('link', { name: 'Open the course' }).click()
  await page.getByRole('link', { name: 'Pythagoras’ theorem' }).click()

  const picture = page.getByRole('img', { name: 'A right-angled triangle' })
  await expect(picture).toHaveJSProperty('naturalWidth', 240)
  await expect(page.locator('.katex')).toHaveCount(2)
})
