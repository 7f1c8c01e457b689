import { choose, confirm, dialog, press } from './support/console_pages.js'
import { expect, expectUsable, PHONE, signIn, test, WIDE } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

test('a vendor’s text is approved, put in a lesson and counted', async ({ demo, newVisitor }) => {
  const centre = await ownCentre(demo)
  const course = await centre.admin.post('/courses', { title: 'Maths' })
  const module = await centre.admin.post('/modules', { courseId: course.id, title: 'Start' })
  const lesson = await centre.admin.post('/lessons', { moduleId: module.id, title: 'Halves' })

  const vendor = await newVisitor(PHONE)
  await signIn(vendor, demo.url, await centre.addWithLogin('VENDOR', 'Vic'))
  await press(vendor, 'Add content')
  await dialog(vendor).getByLabel('Title').fill('Folding')
  await dialog(vendor).getByRole('textbox', { name: 'Text' }).fill('Fold it in two.')
  await press(dialog(vendor), 'Send for review')
  await expect(vendor.getByRole('heading', { name: 'Folding', level: 1 })).toBeVisible()
  await expectUsable(vendor)

  const admin = await newVisitor(WIDE)
  await signIn(admin, demo.url, await centre.addWithLogin('CENTER_ADMIN', 'Ama'))
  await admin.getByRole('link', { name: 'Content to review 1' }).click()
  await admin.getByRole('link', { name: 'Folding' }).click()
  await expect(admin.getByText('Fold it in two.')).toBeVisible()
  await press(admin, 'Approve')
  await confirm(admin, 'Approve')
  await expect(vendor.getByText('Approved', { exact: true })).toBeVisible()

  await admin.goto(`${demo.url}/admin/courses/lessons/${lesson.id}`)
  await press(admin, 'Add from the library')
  await choose(admin, dialog(admin), 'Library item', 'Folding')
  await expect(dialog(admin).getByText('Fold it in two.')).toBeVisible()
  await confirm(admin, 'Add to the lesson')
  await expect(admin.getByRole('main').getByText('Fold it in two.')).toBeVisible()

  await vendor.goto(`${demo.url}/admin`)
  await expect(vendor.getByText('Lessons that use it')).toContainText('1')
  await expectUsable(vendor)
})
