import { choose, confirm, dialog, fill, press } from './support/console_pages.js'
import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'
import { button, card, expectPage, tab } from './support/portal_pages.js'

test('an admin’s badge and XP are celebrated once, live, on the child’s phone', async ({
  demo,
  newVisitor,
  page: child,
}) => {
  const centre = await ownCentre(demo)
  const noor = await centre.addWithLogin('STUDENT', 'Noor')
  const other = await centre.add('STUDENT', 'Omar')
  await centre.admin.post('/xp-entries', { studentId: other.id, amount: 500, reason: 'Chess' })

  const admin = await newVisitor()
  await signIn(
    admin,
    demo.url,
    await centre.addWithLogin('CENTER_ADMIN', 'Alex'),
    '/admin/xp?tab=badges'
  )
  await press(admin, 'Add badge')
  await choose(admin, dialog(admin), 'Earned by', 'Collecting XP (special)')
  await fill(dialog(admin), { 'Name': '<b>Century</b>', 'Total XP': '100' })
  await expectUsable(admin)
  await confirm(admin, 'Save')

  await child.setViewportSize(PHONE)
  await child.emulateMedia({ reducedMotion: 'reduce' })
  await signIn(child, demo.url, noor)
  await expect(card(child, 'My level')).toContainText('Start a streak')

  await admin.goto(`${demo.url}/admin/people/${noor.id}?tab=xp`)
  await press(admin, 'Give or take XP')
  await dialog(admin).getByRole('spinbutton').fill('120')
  await fill(dialog(admin), { Reason: 'Spelling bee' })
  await confirm(admin, 'Save')

  const cheer = child.locator('[aria-live]', { hasText: 'You reached level 2!' })
  await expect(cheer).toContainText('New badge: <b>Century</b>')
  await expect(cheer).toContainText('You earned 120 XP!')
  await expect(cheer).toHaveCSS('pointer-events', 'none')
  expect(await cheer.evaluate((shown) => shown.getAnimations({ subtree: true }).length)).toBe(0)

  await tab(child, 'My XP').click()
  await child.reload()
  await expectPage(child, 'My XP')
  await expect(card(child, 'My badges')).toContainText('Collect 100 XP')
  await expect(card(child, 'Badges to earn')).toContainText('120 of 1000')
  await button(child, 'All time').click()
  await expect(card(child, 'Leaderboard').getByRole('listitem')).toHaveText([
    '1Another student500 XP',
    '2You120 XP',
  ])
  await expectUsable(child)
  expect(await cheer.count()).toBe(0)
})
