import { expect, expectUsable, test, WIDE } from './support/fixtures.js'

test('a template is previewed as it is edited, and a broken one is refused', async ({
  signedInAs,
}) => {
  const page = await signedInAs('CENTER_ADMIN', WIDE, '/admin/messages?tab=templates')
  await page.getByRole('link', { name: 'Absence corrected' }).click()
  const wording = page.getByRole('region', { name: 'Wording' })
  const save = wording.getByRole('button', { name: 'Save' })

  await wording.getByLabel('Message').fill('Sorry, {{parent}}')
  await save.click()
  await expect(wording).toContainText('This message has no value called {{parent}}.')

  await wording.getByLabel('Message').fill('Sorry, ')
  await wording.getByRole('button', { name: 'Recipient’s first name' }).click()
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Sorry, Alex')
  await expectUsable(page)
  await save.click()

  await expect(page.getByRole('tab', { name: 'History' })).toBeVisible()
  await expect(wording.getByLabel('Message')).toHaveValue('Sorry, {{recipient.firstName}}')
  await wording.getByLabel('Subject').fill('Not saved yet')
  await page.getByRole('tab', { name: 'History' }).click()
  await expect(page.getByRole('row', { name: /created/i })).toBeVisible()
  await page.getByRole('tab', { name: 'Details' }).click()
  await expect(wording.getByLabel('Subject')).toHaveValue('Not saved yet')

  await page.getByRole('button', { name: 'Use the standard wording' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Use the standard wording' }).click()
  await expect(wording.getByLabel('Message')).toHaveValue(/has been corrected/)
})
