import { expectLoaded, expectUsableAtBothWidths } from './support/console_pages.js'
import { expect, test } from './support/fixtures.js'

const totalIn = (page) => page.locator('.grid-foot').getByRole('status')

test('a point, a bar and a figure reached by keyboard each open their rows', async ({
  signedInAs,
}) => {
  const page = await signedInAs('CENTER_ADMIN')
  const heading = page.getByRole('heading', { level: 1 })
  const enrolment = page.getByRole('region', { name: 'Enrolment and retention' })

  await enrolment.locator('.trend-point').nth(2).click()
  await expect(heading).toHaveText(/^Enrolled: \d+$/)
  const [enrolled] = /\d+/.exec(await heading.innerText())
  await expect(totalIn(page)).toContainText(`of ${enrolled}`)
  const byMouse = page.url()

  await page.goBack()
  await enrolment.getByText('As a table').press('Enter')
  await enrolment.getByRole('row').nth(3).getByRole('link').press('Enter')
  await expect(page).toHaveURL(byMouse)

  await page.goBack()
  const income = page.getByRole('region', { name: 'Income' })
  // The demo has income in at least five of the six months.
  await income.locator('.recharts-bar-rectangle path').nth(4).click()
  await expect(heading).toHaveText(/^Income before tax: £/)
  await expect(page.getByRole('link', { name: /^INV-/ }).first()).toBeVisible()

  await page.getByRole('main').getByRole('link', { name: 'Income', exact: true }).click()
  await page.getByLabel('From', { exact: true }).fill('2024-01-01')
  await expect(page).toHaveURL(/from=2024-01-01/)
  await page.reload()
  await expect(page.getByRole('rowheader', { name: 'Jan 2024' })).toBeVisible()
  await expectUsableAtBothWidths(page)
})

for (const holder of ['CENTER_ADMIN', 'FINANCE_ADMIN', 'IT_MANAGER', 'RECEPTIONIST']) {
  test(`each count on a ${holder}’s first screen opens as many rows`, async ({ signedInAs }) => {
    const page = await signedInAs(holder)
    const counts = page.locator('.figure-row').getByRole('link')
    await expect(counts.first()).toBeVisible()
    await expectLoaded(page)
    const home = page.url()

    for (const address of await counts.evaluateAll((all) =>
      all.map((a) => a.getAttribute('href'))
    )) {
      // Tried again, because other journeys change the same demo.
      await expect(async () => {
        await page.goto(home)
        const count = page.locator(`.figure-row a[href="${address}"]`)
        const shown = await count.locator('strong').innerText()
        await count.click()
        await expect(totalIn(page).first()).toHaveText(new RegExp(` of ${shown}$`))
      }).toPass({ timeout: 60_000 })
    }
  })
}
