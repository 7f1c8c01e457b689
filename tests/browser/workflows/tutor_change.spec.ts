import {
  choose,
  confirm,
  dialog,
  expectUsableAtBothWidths,
  press,
} from '../support/console_pages.js'
import { expect, expectUsable, PHONE, signIn, test, WIDE } from '../support/fixtures.js'
import { ownCentre } from '../support/own_centre.js'

test('a child gets a new teacher, from the parent’s request to its resolution', async ({
  demo,
  newVisitor,
}) => {
  test.slow()
  const { admin, add, addWithLogin } = await ownCentre(demo)
  const [head, supervisor, mother, former, successor] = [
    await addWithLogin('CENTER_ADMIN', 'Hana'),
    await addWithLogin('CENTER_SUPERVISOR', 'Sam'),
    await addWithLogin('PARENT', 'Pia'),
    await addWithLogin('TEACHER', 'Otto'),
    await addWithLogin('TEACHER', 'Nell'),
  ]
  const [child, classmate] = [await add('STUDENT', 'Kit'), await add('STUDENT', 'Mo')]
  await admin.post(`/users/${child.id}/guardians`, { guardianId: mother.id })
  const algebra = await admin.post('/cohorts', { name: 'Algebra', teacherId: former.id })
  await admin.post('/cohorts', { name: 'Geometry', teacherId: successor.id })
  for (const { id } of [child, classmate])
    await admin.post('/memberships', {
      cohortId: algebra.id,
      studentId: id,
      startsOn: '2024-01-08',
    })

  async function visit(login, path, viewport = WIDE) {
    const page = await newVisitor(viewport)
    await signIn(page, demo.url, login, path)
    return page
  }

  const parent = await visit(mother, '/help/new', PHONE)
  await parent.getByLabel('What is it about?').selectOption('A change of teacher')
  await parent.getByLabel('Why would you like a change?').fill('The pace is too fast.')
  await press(parent, 'Send')
  await expect(parent.getByText('aim to reply by')).toBeVisible()

  const desk = await visit(supervisor, '/admin/notifications')
  await desk.getByText('A family has asked for a change of teacher').click()
  await expect(desk.getByText('to respond')).toBeVisible()
  await press(desk, 'Propose a teacher')
  await choose(desk, dialog(desk), 'New teacher', 'Nell')
  await dialog(desk).getByLabel('Geometry').check()
  await dialog(desk).getByLabel('Why this teacher').fill('Her group is smaller.')
  await expectUsable(desk)
  await confirm(desk, 'Send for approval')
  const proposal = desk.getByRole('region', { name: 'New teacher' })
  await expect(proposal).toContainText('Waiting')

  const office = await visit(head, '/admin/approvals')
  await office.getByRole('link', { name: 'New teacher for ticket' }).click()
  await expect(office.getByRole('region', { name: 'What will change' })).toContainText(
    /Otto.*Nell.*Algebra.*Geometry/
  )
  await expectUsableAtBothWidths(office)
  await press(office, 'Approve')
  await dialog(office).getByLabel('Reason').fill('Agreed.')
  await confirm(office, 'Approve')

  await expect(proposal).toContainText('Approved')
  await expect(parent.getByText('Kit will be taught by Nell, in Geometry.')).toBeVisible()
  await expect(parent.getByText('This is resolved.')).toBeVisible()

  const newTeacher = await visit(successor, '/admin/notifications')
  await newTeacher.getByText('Kit is joining you').click()
  await expect(newTeacher.getByRole('link', { name: 'Kit' })).toBeVisible()

  const oldTeacher = await visit(former, '/admin/notifications')
  await expect(oldTeacher.getByText('Kit is moving on from Algebra')).toBeVisible()
  await expect(oldTeacher.getByRole('main')).not.toContainText(/pace|complaint|ticket/i)
  await oldTeacher.goto(`${demo.url}/admin/tickets`)
  await expect(oldTeacher.getByText('No tickets yet')).toBeVisible()
  await oldTeacher.goto(`${demo.url}/admin/people`)
  await expect(oldTeacher.getByRole('link', { name: 'Mo', exact: true })).toBeVisible()
  await expect(oldTeacher.getByRole('link', { name: 'Kit' })).toHaveCount(0)
})
