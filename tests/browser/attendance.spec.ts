import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

const HOUR_MS = 3_600_000

async function aClass(demo, names) {
  const centre = await ownCentre(demo)
  const { admin } = centre
  const teacher = await centre.addWithLogin('TEACHER', 'Tara')
  const cohort = await admin.post('/cohorts', { name: 'Algebra', teacherId: teacher.id })
  const students = []
  for (const name of names) {
    students.push(await centre.add('STUDENT', name))
    await admin.post('/memberships', { cohortId: cohort.id, studentId: students.at(-1).id })
  }

  const sessionIn = ({ id }, hours) =>
    admin.post('/sessions', {
      cohortId: id,
      startsAt: new Date(Date.now() + hours * HOUR_MS).toISOString(),
      endsAt: new Date(Date.now() + (hours + 1) * HOUR_MS).toISOString(),
    })
  const session = await sessionIn(cohort, 48)
  return { ...centre, teacher, cohort, students, session, sessionIn }
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

test('marks outlast a lost connection and a reload, and a conflict is chosen line by line', async ({
  demo,
  newVisitor,
}) => {
  const { admin, teacher, students, session } = await aClass(demo, ['Ada', 'Ben', 'Cy', 'Dee'])
  const [ada, ben, cy, dee] = students.map(({ id }) => id)
  const path = `/sessions/${session.id}/attendance`
  const saved = async () => (await admin.get(path)).records.map(({ status }) => status)

  // Not through `newVisitor`'s own page, on which a failed request counts as a fault.
  const page = await (await newVisitor(PHONE)).context().newPage()
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  const mark = (name, status) => page.getByRole('radiogroup', { name }).getByLabel(status)
  await signIn(page, demo.url, teacher, `/admin/sessions/${session.id}`)

  await mark('Ben', 'Absent').check()
  await admin.post('/absence-reports', { studentId: dee, sessionId: session.id, reason: 'ILLNESS' })
  await expect(page.getByText('Reported away: Illness')).toBeVisible()

  await page.context().setOffline(true)
  await press(page, 'Rest present')
  await press(page, 'Save register')
  await expect(page.getByText('Kept on this device.')).toBeVisible()

  // Pages load again, but saving still fails.
  await page.route('**/attendance', (route) =>
    route.request().method() === 'PUT' ? route.abort() : route.fallback()
  )
  await page.context().setOffline(false)
  await page.reload()
  await expect(mark('Ben', 'Absent')).toBeChecked()
  await page.goto(`${demo.url}/admin/attendance`)
  await expect(page.getByText('kept on this device')).toBeVisible()

  await page.context().setOffline(true)
  await page.unrouteAll()
  const theirs = [ada, ben].map((studentId) => ({ studentId, status: 'LATE' }))
  await admin.put(path, { records: theirs })
  await page.context().setOffline(false)
  await expect.poll(saved).toEqual(['LATE', 'LATE', 'PRESENT', 'EXCUSED'])

  await page.getByRole('alert').getByRole('link', { name: 'Algebra' }).click()
  const conflict = (name) => page.getByRole('group', { name: `Two marks for ${name}` })
  await expect(conflict('Ben')).toContainText('Someone else saved Late. You have Absent.')
  await expectUsable(page)
  await press(conflict('Ada'), 'Use theirs')
  await press(conflict('Ben'), 'Keep mine')
  await expect(page.getByText('Register saved')).toBeVisible()
  expect(await saved()).toEqual(['LATE', 'ABSENT', 'PRESENT', 'EXCUSED'])

  await mark('Cy', 'Late').check()
  const kept = () => page.evaluate(() => JSON.stringify(localStorage))
  expect(await kept()).toContain(cy)
  await page.getByRole('button', { name: 'Account:' }).click()
  await page.getByRole('menuitem', { name: 'Sign out' }).click()
  await press(page.getByRole('dialog'), 'Sign out')
  await page.waitForURL('**/login*')
  expect(await kept()).not.toContain(cy)
  expect(errors).toEqual([])
})

test('a parent reports an absence in two taps, and books the make-up that it earns', async ({
  demo,
  newVisitor,
}) => {
  const { admin, addWithLogin, cohort, students, session, sessionIn } = await aClass(demo, ['Ada'])
  const parent = await addWithLogin('PARENT', 'Pat')
  await admin.post(`/users/${students[0].id}/guardians`, { guardianId: parent.id })
  const host = await admin.post('/cohorts', { name: 'Geometry', capacity: 4 })
  await admin.post('/make-up-links', { cohortId: cohort.id, hostCohortId: host.id })
  const makeUp = await sessionIn(host, 96)
  const register = async ({ id }) => (await admin.get(`/sessions/${id}/attendance`)).records

  const page = await newVisitor(PHONE)
  await signIn(page, demo.url, parent)
  await page.getByRole('link', { name: 'Report an absence' }).click()
  await expectUsable(page)
  await press(page, 'Tell the centre')
  await expect(page.getByText('The teacher will see this on the register')).toBeVisible()
  expect(await register(session)).toMatchObject([{ reportedAbsence: { reason: 'ILLNESS' } }])

  await page.getByRole('link', { name: 'Done' }).click()
  await admin.put(`/sessions/${session.id}/attendance`, {
    records: [{ studentId: students[0].id, status: 'EXCUSED' }],
  })
  await page.getByRole('link', { name: '1 make-up to book' }).click()
  await expectUsable(page)
  await page.getByRole('button', { name: 'Book Geometry' }).click()
  await expect(page.getByText('Booked: Geometry')).toBeVisible()
  expect(await register(makeUp)).toMatchObject([{ makeUp: true }])

  await press(page, 'Cancel booking')
  await expect(page.getByText('Ready to book')).toBeVisible()
  expect(await register(makeUp)).toEqual([])
})
