import { expect, expectUsable, PHONE, test, WIDE } from './support/fixtures.js'

test('an enquiry from the public form becomes a family without retyping', async ({
  demo,
  page: visitor,
  signedInAs,
}) => {
  await visitor.setViewportSize(PHONE)
  await visitor.goto(`${demo.url}/enquire/demo`)
  await visitor.getByLabel('Your first name').fill('Marta')
  await visitor.getByLabel('Phone').fill('07700 900871')
  await visitor.getByLabel('Child’s first name').fill('Teodor')
  await visitor.getByRole('button', { name: 'Send the enquiry' }).click()
  await expect(visitor.getByRole('alert')).toContainText('This form is for adults')
  await expectUsable(visitor)
  await visitor.getByLabel('I am an adult').check()
  await visitor.getByRole('button', { name: 'Send the enquiry' }).click()
  await expect(visitor.getByRole('heading', { name: 'Thank you' })).toBeVisible()

  const page = await signedInAs('CENTER_SUPERVISOR', WIDE, '/admin')
  await page
    .getByRole('region', { name: 'New enquiries' })
    .getByRole('link', { name: 'Marta' })
    .click()
  await page.getByRole('button', { name: 'Book a trial' }).click()
  await page.getByRole('combobox', { name: 'Cohort' }).click()
  await page.getByTitle('Senior Science').click()
  await page.getByRole('combobox', { name: 'Session' }).click()
  await page.getByTitle(/\d:00/).last().click()
  await page.getByRole('button', { name: 'Book', exact: true }).click()
  await expect(page.getByRole('region', { name: 'Trials' })).toContainText('Senior Science')
  await expectUsable(page)

  await page.getByRole('link', { name: 'Enrol the family' }).click()
  await page.getByRole('button', { name: 'Enrol the family' }).click()
  await expect(page.getByRole('heading', { name: 'Family enrolled' })).toBeVisible()
  await expect(page.getByRole('link', { name: 'Teodor' })).toBeVisible()
})

test('a guardian accepts the offer of a seat', async ({ demo, signedInAs }) => {
  const page = await signedInAs('PARENT', PHONE)
  await page.goto(demo.url)
  await page.getByRole('link', { name: 'Accept or decline' }).click()
  await expect(page.getByText('We are holding it for you')).toBeVisible()
  await expectUsable(page)
  await page.getByRole('button', { name: 'Accept the seat' }).click()
  await expect(page.getByText('Enrolled. The sessions are in the timetable.')).toBeVisible()
})
