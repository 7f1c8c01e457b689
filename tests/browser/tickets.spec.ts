import { choose, expectUsableAtBothWidths, press } from './support/console_pages.js'
import { expect, expectUsable, PHONE, test } from './support/fixtures.js'

test('a parent asks for another teacher, and follows the answer live', async ({
  demo,
  signedInAs,
}) => {
  const desk = await signedInAs('CENTER_SUPERVISOR')
  await desk.goto(`${demo.url}/admin/tickets`)

  const parent = await signedInAs('PARENT', PHONE)
  await parent.goto(`${demo.url}/help`)
  await parent.getByRole('link', { name: 'Ask for help' }).click()
  await parent.getByLabel('What is it about?').selectOption('A change of teacher')
  await parent.getByLabel('Why would you like a change?').fill('The pace is too fast.')
  await expectUsable(parent)
  await press(parent, 'Send')
  await expect(parent.getByText('aim to reply by')).toBeVisible()
  await parent.getByLabel('Your reply').fill('Half typed')

  await desk.getByRole('row', { name: 'Ngozi' }).getByText('A change of teacher').click()
  await expect(desk.getByText('who cannot see this')).toBeVisible()
  await desk.getByText('Internal note').click()
  await desk.getByLabel('Note for staff').fill('Grace has room.')
  await press(desk, 'Add note')
  await expect(desk.getByRole('region', { name: 'Conversation' })).toContainText('Grace has room.')
  await desk.getByText('Reply', { exact: true }).click()
  await desk.getByLabel('Your reply').fill('Would Mondays suit you?')
  await choose(desk, desk, 'After sending', 'Wait for their answer (pauses the clock)')
  await press(desk, 'Send reply')
  await expect(desk.getByText('Waiting on requester')).toBeVisible()
  await expectUsableAtBothWidths(desk)

  await expect(parent.getByText('Would Mondays suit you?')).toBeVisible()
  await expect(parent.getByText('Grace has room.')).toHaveCount(0)
  await expect(parent.getByLabel('Your reply')).toHaveValue('Half typed')
  await expectUsable(parent)
})
