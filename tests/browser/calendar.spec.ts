import {
  choose,
  confirm,
  dialog,
  expectUsableAtBothWidths,
  fill,
  openFromMenu,
  press,
} from './support/console_pages.js'
import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

// The centre is in Tokyo, and the browser is not.
test.use({ timezoneId: 'America/Los_Angeles', locale: 'en-US' })

async function aTimetable(demo, newVisitor) {
  const centre = await ownCentre(demo)
  const { admin } = centre
  const teacher = await centre.add('TEACHER', 'Tess')
  const room = await admin.post('/rooms', { name: 'Maple' })
  const add = async (name, day) => {
    const cohort = await admin.post('/cohorts', { name, teacherId: teacher.id })
    const times = { startsAt: `${day}T09:00:00+09:00`, endsAt: `${day}T10:00:00+09:00` }
    return admin.post('/sessions', { cohortId: cohort.id, roomId: room.id, ...times })
  }
  const session = await add('Algebra', '2031-03-04')
  await add('Poetry', '2031-03-05')

  const page = await newVisitor()
  await signIn(page, demo.url, await centre.addWithLogin('CENTER_ADMIN', 'Alex'))
  return { centre, admin, page, stored: () => admin.get(`/sessions/${session.id}`), session }
}

test('a session is dragged to another day and room, and a refusal puts it back', async ({
  demo,
  newVisitor,
}) => {
  const { admin, page, stored, session } = await aTimetable(demo, newVisitor)
  await admin.post('/rooms', { name: 'Oak' })
  await admin.post('/closures', { name: 'Flood', startsOn: '2031-03-06', endsOn: '2031-03-06' })
  const algebra = page.getByRole('link', { name: /Algebra/ })
  const middle = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox()
    return [x + width / 2, y + height / 2]
  }
  async function dragTo(heading) {
    await algebra.hover()
    const [[x, y], [toX]] = [
      await middle(algebra),
      await middle(page.getByText(heading, { exact: true })),
    ]
    await page.mouse.move(x, y)
    await page.mouse.down()
    await page.mouse.move(toX, y, { steps: 8 })
    await page.mouse.up()
  }

  await page.goto(`${demo.url}/admin/timetable?week=2031-03-05`)
  await expect(algebra).toContainText('9:00 – 10:00')
  await expect(page.getByText('Closed: Flood')).toBeVisible()
  await expectUsable(page)
  const before = await middle(algebra)

  await dragTo('Wed 5')
  await expect(page.getByText(/Not moved. Tess is already teaching Poetry/)).toBeVisible()
  await expect.poll(() => middle(algebra)).toEqual(before)

  await dragTo('Fri 7')
  await expect(dialog(page)).toContainText('Move Algebra?')
  await admin.patch(`/sessions/${session.id}`, { topic: 'Changed meanwhile' })
  await confirm(page, 'Move')
  await expect(page.getByText(/Not moved. Someone else changed this/)).toBeVisible()

  await dragTo('Thu 6')
  await expect(dialog(page)).toContainText('during a closure: Flood')
  await confirm(page, 'Move')
  expect((await stored()).startsAt).toBe('2031-03-06T00:00:00.000Z')

  await page.getByText('By room').click()
  await press(page, 'Next day')
  await dragTo('Oak')
  await confirm(page, 'Move')
  expect(await stored()).toMatchObject({
    startsAt: '2031-03-06T00:00:00.000Z',
    room: { name: 'Oak' },
  })

  await page.setViewportSize(PHONE)
  await page.getByText('Week', { exact: true }).click()
  await choose(page, page, 'Cohort', 'Poetry')
  await expect(page).toHaveURL(/cohortId=/)
  await expect(algebra).toHaveCount(0)
  await expectUsable(page)
  await page.getByRole('link', { name: 'Poetry' }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Poetry')
})

test('leave is covered, a one-to-one is booked, and a feed is made', async ({
  demo,
  newVisitor,
}) => {
  const { centre, admin, page, stored } = await aTimetable(demo, newVisitor)
  await centre.add('TEACHER', 'Sam')
  const student = await centre.addWithLogin('STUDENT', 'Ada')

  await openFromMenu(page, 'Availability')
  await press(page, 'Add leave')
  await choose(page, dialog(page), 'Teacher', 'Tess')
  await fill(dialog(page), { 'First day': '2031-03-04', 'Last day': '2031-03-04' })
  await press(dialog(page), 'Save')
  await press(page.getByRole('dialog', { name: 'Sessions that need cover' }), 'Find a substitute')
  await page.getByRole('radio', { name: 'Sam Free' }).check()
  await press(page, 'Assign')
  await expect(page.getByText('Every session is covered.')).toBeVisible()
  await confirm(page, 'Done')
  expect((await stored()).teacher.name).toBe('Sam')

  await page.getByRole('link', { name: 'Tess' }).click()
  await press(page, 'Edit hours')
  await press(dialog(page), 'Add hours')
  await confirm(page, 'Save')
  await expect(page.getByText('15:00 – 19:00')).toBeVisible()
  await expectUsableAtBothWidths(page)

  await openFromMenu(page, 'Timetable')
  await press(page, 'Book one-to-one')
  await choose(page, dialog(page), 'Student', 'Ada')
  await choose(page, dialog(page), 'Teacher', 'Tess')
  await fill(dialog(page), { Date: '2031-03-10', Starts: '08:00' })
  await confirm(page, 'Book')
  await expect(page.getByText(/Tess does not usually teach on/)).toBeVisible()
  expect(await admin.get(`/sessions?studentId=${student.id}`)).toMatchObject([
    { startsAt: '2031-03-09T23:00:00.000Z', endsAt: '2031-03-10T00:00:00.000Z' },
  ])

  await page.goto(`${demo.url}/admin/account`)
  await press(page, 'New address')
  await press(dialog(page), 'Create')
  const staffFeed = await page.getByRole('textbox', { name: 'Calendar address' }).inputValue()
  expect((await fetch(staffFeed)).status).toBe(200)

  const phone = await newVisitor(PHONE)
  await signIn(phone, demo.url, student, '/account')
  await press(phone, 'Turn on the feed')
  const feed = await phone.getByText(/calendar\.ics/).innerText()
  await expectUsable(phone)
  expect((await fetch(feed)).status).toBe(200)
  await press(phone, 'Turn off the feed')
  await expect(phone.getByRole('button', { name: 'Turn on the feed' })).toBeVisible()
  expect((await fetch(feed)).status).toBe(404)
})
