import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { ownCentre, PASSWORD } from './support/own_centre.js'

test('a guardian consents, reads the data, and asks for erasure; an admin carries it out', async ({
  demo,
  newVisitor,
}) => {
  const centre = await ownCentre(demo)
  const guardian = await centre.addWithLogin('PARENT', 'Gita')
  const child = await centre.add('STUDENT', 'Noor', { lastName: 'Amin', dateOfBirth: null })
  await centre.admin.post(`/users/${child.id}/guardians`, { guardianId: guardian.id })

  const pupil = await newVisitor(PHONE)
  await pupil.goto(await centre.invitationFor(child))
  await pupil.locator('[name=password]').fill(PASSWORD)
  await pupil.getByRole('button', { name: 'Save and sign in' }).click()
  await expect(pupil.getByText('needs to say yes')).toBeVisible()

  const page = await newVisitor(PHONE)
  await signIn(page, demo.url, guardian)
  await page.getByRole('link', { name: 'Review consent' }).click()
  const account = page.getByRole('region', { name: 'Their own account' })
  await account.getByRole('button', { name: 'I agree' }).click()
  await expect(account.getByText('Allowed', { exact: true })).toBeVisible()
  await expect(page.getByRole('link', { name: 'Make a sign-in card' })).toHaveCount(0)
  await expectUsable(page)
  await signIn(pupil, demo.url, { identifier: child.email, password: PASSWORD })

  await page.goto(`${demo.url}/children/${child.id}/data`)
  await page.getByText('Profile').click()
  await expect(page.getByRole('definition').filter({ hasText: /^Amin$/ })).toBeVisible()
  const saving = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Download everything' }).click()
  expect((await saving).suggestedFilename()).toMatch(/\.zip$/)

  await page.getByRole('button', { name: 'Ask for erasure' }).click()
  await page.getByLabel('Type Noor Amin to confirm').fill('Noor Amin')
  await page.getByRole('button', { name: 'Erase after 7 days' }).click()
  await expect(page.getByRole('button', { name: 'Cancel the erasure' })).toBeVisible()
  await expectUsable(page)

  const sibling = await centre.add('STUDENT', 'Omar', { dateOfBirth: null })
  await centre.admin.post(`/users/${sibling.id}/guardians`, { guardianId: guardian.id })
  await page.goto(`${demo.url}/children/${sibling.id}/consent`)
  await account.getByRole('button', { name: 'I agree' }).click()
  await page.getByRole('link', { name: 'Make a sign-in card' }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign-in card for Omar')

  const admin = await newVisitor()
  const { email } = await centre.admin.get('/me')
  await signIn(admin, demo.url, { identifier: email, password: PASSWORD })
  await admin.goto(`${demo.url}/admin/people/${child.id}?tab=data`)
  await admin.getByRole('button', { name: 'Record signed form' }).click()
  await expect(admin.getByRole('group', { name: 'Purposes' })).toBeVisible()
  await expectUsable(admin)
  await admin.getByRole('button', { name: 'Cancel', exact: true }).click()
  await admin.getByRole('button', { name: 'Erase Noor' }).click()
  await admin.getByLabel('Type Noor Amin to confirm').fill('Noor Amin')
  await admin.getByRole('button', { name: 'Erase for good' }).click()
  await expect(admin.getByText('No longer known')).toBeVisible()
})
