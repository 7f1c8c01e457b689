import { expect, expectUsable, PHONE, WIDE } from './fixtures.js'

export const dialog = (page) => page.getByRole('dialog').last()

export async function press(scope, name) {
  await scope.getByRole('button', { name, exact: true }).click()
}

/** Presses a dialog's button, and waits for the dialog to close. */
export async function confirm(page, name) {
  await press(dialog(page), name)
  await expect(page.getByRole('dialog')).toHaveCount(0)
}

export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) await scope.getByLabel(label).fill(value)
}

/** Chooses from a select, typing first if it is one that searches. */
export async function choose(page, scope, label, option) {
  const select = scope.getByRole('combobox', { name: label })
  await select.focus()
  if (await select.isEditable()) await select.fill(option)
  else await select.press('Enter')
  await page.getByRole('option', { name: option }).first().click()
}

export async function openFromMenu(page, name) {
  const opener = page.getByRole('button', { name: 'Open the menu' })
  await page.getByRole('heading', { level: 1 }).waitFor()
  if (await opener.isVisible()) await opener.click()

  const menu = page.getByRole('navigation', { name: 'Main' })
  const link = { name, exact: true, includeHidden: true }
  await menu.getByRole('link', link).waitFor({ state: 'attached' })
  const folded = menu
    .getByRole('group')
    .filter({ has: page.getByRole('link', link) })
    .getByRole('button', { expanded: false })
  if (await folded.count()) await folded.click()
  await menu.getByRole('link', link).click()
}

export async function expectLoaded(page) {
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
  await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0)
}

export async function expectUsableAtBothWidths(page, within?) {
  for (const viewport of [PHONE, WIDE]) {
    await page.setViewportSize(viewport)
    // The page hears of its new width on the next frame, and has redrawn by the one after.
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
    )
    await expectLoaded(page)
    await expectUsable(page, within)
  }
}
