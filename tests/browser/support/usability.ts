import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'

const besideBuilder = createRequire(import.meta.resolve('@axe-core/playwright'))
const AXE = readFileSync(besideBuilder.resolve('axe-core/axe.min.js'), 'utf8')

/** A colour caught halfway through a fade is not the one that people read. */
export function animationsEnded(page: Page) {
  return page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        (each) => each.playState !== 'running' || each.effect.getTiming().iterations === Infinity
      )
  )
}

/** How many pixels wider than its window the page is. */
export function sidewaysScroll(page: Page) {
  return page.evaluate(async () => {
    const overflow = () => Math.max(0, document.documentElement.scrollWidth - innerWidth)
    // Just after a resize, a grid has yet to turn its table into cards. A real overflow stays.
    for (let frames = 0; frames < 120 && overflow(); frames++) {
      await new Promise((done) => requestAnimationFrame(done))
    }
    return overflow()
  })
}

/** What axe rates serious or critical under WCAG 2.2 AA. */
export async function seriousFindings(page: Page, within?) {
  // Sending axe takes longer than running it, and the builder would send it twice for each run.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE};0`)
  const axeSource = page.frames().length === 1 ? ';' : AXE

  const { violations } = await new AxeBuilder({ page, axeSource })
    // The same rules, without a second page per run or a report of the checks that pass.
    .setLegacyMode()
    .include(within || 'html')
    .options({ reporter: 'no-passes', resultTypes: ['violations'] })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze()

  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))
}

export async function expectUsable(page: Page, within?) {
  await page.waitForLoadState('networkidle')
  await animationsEnded(page)
  expect.soft(await sidewaysScroll(page), `sideways scroll on ${page.url()}`).toBe(0)
  expect.soft(await seriousFindings(page, within), `accessibility of ${page.url()}`).toEqual([])
}
