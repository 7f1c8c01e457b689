import { press } from '../support/console_pages.js'
import { aFamilyAtClass } from '../support/family.js'
import { expect, PHONE, signIn, test } from '../support/fixtures.js'
import { card, expectPage, tab } from '../support/portal_pages.js'

test('a teacher marks an absence, the parent hears, and the student catches up', async ({
  demo,
  newVisitor,
}) => {
  const { teacher, guardian, child, lastSession } = await aFamilyAtClass(demo)
  const desk = await newVisitor(PHONE)

  await test.step('the teacher takes the register', async () => {
    await signIn(desk, demo.url, teacher, `/admin/sessions/${lastSession.id}`)
    await desk.getByRole('radiogroup', { name: 'Noor' }).getByLabel('Absent').check()
    await press(desk, 'Save register')
    await card(desk, 'Catch-ups').getByRole('link', { name: 'Noor' }).click()
    await expect(desk.locator('.page-head')).toContainText('To do')
    await expect.poll(() => guardian.api.get('/notifications')).toHaveLength(1)
  })

  await test.step('the parent is told', async () => {
    const page = await newVisitor(PHONE)
    await signIn(page, demo.url, guardian)
    for (const fact of [
      '2 March',
      '8:00 – 9:00',
      'Absent from Algebra',
      '1 catch-up to do',
      '10 XP',
    ]) {
      await expect(card(page, 'Noor')).toContainText(fact)
    }

    await expect(tab(page, 'Notifications')).toContainText('1 unread')
    await tab(page, 'Notifications').click()
    await page.getByRole('link', { name: 'Noor was absent' }).click()
    await expect(card(page, 'Attendance').getByRole('listitem')).toHaveText([/Absent/, /Present/])
    await expect(card(page, 'Catch-ups')).toContainText('To do')
    await expect(tab(page, 'Notifications')).not.toContainText('unread')
  })

  await test.step('the student does the catch-up, and the teacher sees it done', async () => {
    const page = await newVisitor(PHONE)
    await signIn(page, demo.url, child)
    await expect(card(page, 'My level')).toContainText('90 more to reach level 2')
    await expect(card(page, 'Next session')).toContainText('2 March')

    await page.getByRole('link', { name: 'Start catch-up' }).click()
    await expectPage(page, 'Algebra')
    await press(page, 'I have done it')
    await expect(page.getByText('Well done!')).toBeVisible()
    await expectPage(page, 'Algebra')
    expect(await child.api.get('/catch-ups')).toMatchObject([{ status: 'COMPLETED' }])
    await expect(desk.locator('.page-head')).toContainText('Done')

    await page.getByRole('link', { name: 'What is next?' }).click()
    await expect(page.getByText('You are all caught up!')).toBeVisible()
  })
})
