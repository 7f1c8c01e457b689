import { expect } from '../support/fixtures.js'
import { addressFor, declaredPages, pathOf } from './declared_pages.js'
import { ID, Inspector } from './inspector.js'
import { test } from './role.js'

/** Links that leave the two apps, or lead to the pages on the way in. */
const ELSEWHERE = /^\/(api|reference|login|enquire|second-factor)\b/

/** One address of each kind is opened. The portal's tabs are links, and the console's are pressed. */
function kindOf(address) {
  const { pathname, searchParams } = new URL(address, 'http://app')
  const tab = pathname.startsWith('/admin') ? null : searchParams.get('tab')
  return pathname.replaceAll(ID, ':id').replace(/(.)\/$/, '$1') + (tab ? `?tab=${tab}` : '')
}

/** Runs in the page. The last comes first, so a tab's own tabs are done before it is left. */
function pressAnotherTab(seen) {
  const tabs = [...document.querySelectorAll('main [role=tab]')]
  const names = (chosen) => chosen.map((tab) => tab.textContent.replace(/[\d\s()]+$/, ''))
  seen.push(...names(tabs.filter((tab) => tab.ariaSelected === 'true')))

  const tab = tabs.findLast((each) => !seen.includes(names([each])[0]))
  tab?.click()
  return { seen, id: tab?.id, name: tab && names([tab])[0] }
}

test('every page works, at both widths', async ({ page, demo, holder }) => {
  const declared = await declaredPages(demo)
  const paths = declared.map(({ path }) => path)
  const own = declared.filter(({ holders }) => holders.includes(holder)).map(({ path }) => path)
  expect(
    declared.filter(({ holders }) => holders.length === 0),
    'pages for nobody'
  ).toEqual([])

  const inspector = new Inspector(page, demo.url)
  const visited = new Map()
  const unvisited = (path) => ![...visited.keys()].some((kind) => pathOf(kind, paths) === path)

  async function followLinksFrom(start) {
    const waiting = [start]
    for (const address of waiting) {
      const kind = kindOf(address)
      if (visited.has(kind) || ELSEWHERE.test(address)) continue
      visited.set(kind, address)

      const screen = pathOf(kind, paths)
      await inspector.open(address)
      waiting.push(...(await inspector.check(screen)))

      let tab = { seen: [] }
      while ((tab = await page.evaluate(pressAnotherTab, tab.seen)).name !== undefined) {
        await expect(page.locator(`[id="${tab.id}"]`)).toHaveAttribute('aria-selected', 'true')
        waiting.push(...(await inspector.check(`${screen} ${tab.name}`)))
      }
    }
  }

  await followLinksFrom(own.includes('/admin') ? '/admin' : '/')
  for (const path of own) {
    const address = unvisited(path) && (await addressFor(page, path, [...visited.values()], paths))
    if (address) await followLinksFrom(address)
  }

  expect.soft(inspector.faults).toEqual([])
  // A role may reach no record of some kind, but the first that may open a page must have one.
  const neverOpened = declared.filter(
    ({ path, holders }) => holders[0] === holder && unvisited(path)
  )
  expect(neverOpened, 'pages that need a record in the demo').toEqual([])

  const missed = own.filter(unvisited)
  if (missed.length > 0) console.log(`${holder} reaches no record for ${missed.join(', ')}.`)
})
