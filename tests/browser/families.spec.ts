import { expect, expectUsable, PHONE, test } from './support/fixtures.js'

test('a supervisor enrols a child on a phone, and takes up a duplicate warning', async ({
  signedInAs,
}) => {
  const page = await signedInAs('CENTER_SUPERVISOR', PHONE, '/admin/families/new')
  const guardian = page.getByRole('group', { name: 'Guardian 1' })
  const child = page.getByRole('group', { name: 'Child 1' })

  await guardian.getByLabel('First name').fill('Agnes')
  await guardian.getByLabel('Phone').fill('+44 7700 900103')
  await child.getByLabel('First name').fill('Witold')
  await child.getByLabel('Medical notes').fill('Hay fever')
  await page.getByLabel('Emergency contact’s name').fill('Ewa Lis')
  await page.getByRole('button', { name: 'Enrol the family' }).click()
  await expect(page.getByText('Phone is required.')).toBeVisible()

  await page.getByLabel('Their phone').fill('07700 900999')
  await page.getByRole('button', { name: 'Enrol the family' }).click()
  await expect(page.getByText('Agnieszka Kowalska has the same phone number')).toBeInViewport()
  await expectUsable(page)
  await page.getByRole('button', { name: 'This is Agnieszka Kowalska' }).click()
  await page.getByRole('button', { name: 'Enrol the family' }).click()

  await expect(page.getByRole('heading', { name: 'Family enrolled' })).toBeVisible()
  await expect(page.getByRole('link', { name: 'Agnieszka Kowalska' })).toBeVisible()
  await page.getByRole('link', { name: 'Witold' }).click()
  await expect(page.getByRole('region', { name: 'Care' })).toContainText('Hay fever')
})
