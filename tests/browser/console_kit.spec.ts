import { readFileSync } from 'node:fs'
import { choose, confirm, dialog, fill, openFromMenu, press } from './support/console_pages.js'
import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

async function anAdmin(demo, newVisitor, viewport?) {
  const centre = await ownCentre(demo)
  const page = await newVisitor(viewport)
  await signIn(page, demo.url, await centre.addWithLogin('CENTER_ADMIN', 'Alex'))
  return { centre, page }
}

test('a grid keeps its state in the address, and exports what is filtered', async ({
  signedInAs,
}) => {
  const page = await signedInAs('CENTER_SUPERVISOR')
  const names = page.locator('tbody tr td:first-child')
  await openFromMenu(page, 'People')

  await choose(page, page, 'Role', 'Student')
  await page.getByRole('searchbox').fill('okafor')
  await expect(names).toHaveText(['Ada Okafor', 'Chidi Okafor'])
  await page.getByRole('columnheader', { name: 'Name' }).click()
  await page.waitForURL(/sort=name/)
  await page.getByRole('columnheader', { name: 'Name' }).click()
  await page.waitForURL(/sort=-name/)
  await page.reload()
  await expect(names).toHaveText(['Chidi Okafor', 'Ada Okafor'])

  await press(page, 'Export')
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('CSV file').click(),
  ])
  const rows = readFileSync(await file.path(), 'utf8')
    .trim()
    .split('\r\n')
  expect(rows.slice(1).map((row) => row.split(',')[0])).toEqual(['Chidi', 'Ada'])

  await page.getByRole('searchbox').fill('nobody of this name')
  await press(page, 'Clear the search and filters')
  await expect(names).toHaveCount(25)
  await expect(page.getByRole('searchbox')).toHaveValue('')
})

test('a grid says when it is empty, and when it cannot load', async ({ demo, newVisitor }) => {
  const { page } = await anAdmin(demo, newVisitor)
  await page.route('**/api/v1/rooms?*', (route) =>
    route.fulfill({ status: 429, json: { error: 'Wait a moment.' } })
  )
  await openFromMenu(page, 'Rooms')
  await expect(page.getByRole('alert')).toContainText('Wait a moment.')

  await page.unrouteAll()
  await press(page, 'Try again')
  await expect(page.getByText('No rooms yet')).toBeVisible()
})

test('a form shows a refusal at its field, and tells the later of two editors', async ({
  demo,
  newVisitor,
}) => {
  const { centre, page } = await anAdmin(demo, newVisitor, PHONE)
  const markup = '<img src=x onerror=alert(1)>'
  const room = await centre.admin.post('/rooms', { name: markup })
  await openFromMenu(page, 'Rooms')
  await expect(page.getByText(markup)).toBeVisible()

  await press(page, 'Add room')
  await expect(dialog(page).getByLabel('Name')).toBeFocused()
  await fill(dialog(page), { Name: markup, Seats: '12' })
  await press(dialog(page), 'Save')
  await expect(dialog(page).getByLabel('Name')).toHaveAccessibleDescription(
    'There is already a room with this name.'
  )
  await expect(dialog(page).getByLabel('Seats')).toHaveValue('12')
  await expectUsable(page)
  await confirm(page, 'Cancel')

  await press(page, 'Edit')
  await centre.admin.patch(`/rooms/${room.id}`, { name: 'Theirs' })
  await fill(dialog(page), { Name: 'Mine' })
  // Turned on its side, the phone is wide enough for a table in place of the cards.
  await page.setViewportSize({ width: 812, height: 375 })
  await expect(dialog(page).getByRole('button', { name: 'Save' })).toBeInViewport()
  await press(dialog(page), 'Save')
  await expect(dialog(page).getByRole('alert')).toContainText('Someone else changed this')
  await expect(dialog(page).getByLabel('Name')).toHaveValue('Mine')
  expect((await centre.admin.get(`/rooms/${room.id}`)).name).toBe('Theirs')
  await confirm(page, 'Cancel')
  await expect(page.getByRole('row', { name: 'Theirs' })).toBeVisible()

  await centre.admin.post('/rooms', { name: 'Willow' })
  await page.setViewportSize(PHONE)
  await press(page, 'Filters')
  await choose(page, page, 'Sort by', 'Name, descending')
  await expect(page.locator('.grid-card-title')).toHaveText(['Willow', 'Theirs'])
})

test('a picker finds a record beyond its first page, and a session is in the centre’s zone', async ({
  demo,
  newVisitor,
}) => {
  const { centre, page } = await anAdmin(demo, newVisitor)
  for (let n = 0; n < 32; n++) await centre.admin.post('/cohorts', { name: `Algebra ${n}` })
  await centre.admin.post('/cohorts', { name: 'Zoology' })

  await openFromMenu(page, 'Timetable')
  await press(page, 'Add session')
  await expect(dialog(page).getByRole('radiogroup')).toHaveAccessibleName('Held')
  await choose(page, dialog(page), 'Cohort', 'Zoology')
  await fill(dialog(page), { Date: '2031-03-04', Starts: '08:00', Ends: '07:00' })
  await press(dialog(page), 'Save')
  await expect(dialog(page).getByLabel('Ends')).toHaveAccessibleDescription(
    'A session must end after it starts.'
  )
  await fill(dialog(page), { Ends: '09:00' })
  await confirm(page, 'Save')

  // The centre is in Tokyo.
  expect(await centre.admin.get('/sessions')).toMatchObject([
    { cohort: { name: 'Zoology' }, startsAt: '2031-03-03T23:00:00.000Z' },
  ])

  const [{ cohort }] = await centre.admin.get('/sessions')
  const past = { startsAt: '2024-03-04T08:00:00Z', endsAt: '2024-03-04T09:00:00Z' }
  await centre.admin.post('/sessions', { cohortId: cohort.id, ...past })
  await page.getByRole('tab', { name: 'List' }).click()
  const dates = page.locator('tbody tr td:first-child')
  await expect(dates).toHaveText([/2031/])
  await page.getByRole('searchbox').fill('Zoology')
  await expect(dates).toHaveText([/2024/, /2031/])
})
