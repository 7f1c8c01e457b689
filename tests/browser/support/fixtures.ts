import { test as base, expect } from '@playwright/test'
import { aCopyOf } from '../../support/prepared.js'
import { loginOf, signIn } from './signing_in.js'

export { expect, signIn }
export { signInByForm } from './signing_in.js'
export { expectUsable } from './usability.js'

export const PHONE = { width: 375, height: 740 }
export const WIDE = { width: 1440, height: 900 }

// The browser reports every refused request, including those that a test expects.
const REFUSED_REQUEST = /Failed to load resource: the server responded with a status of 4\d\d/

export const test = base.extend({
  launchOptions: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern
    ({}, use) => use({ executablePath: process.env.TEST_BROWSER, args: ['--disable-gpu'] }),
    { scope: 'worker' },
  ],

  /** A running installation with nothing in it, and its set-up link. */
  // eslint-disable-next-line no-empty-pattern
  fresh: async ({}, use) => {
    const installation = await aCopyOf('empty')
    await use({ installation, ...(await installation.start()) })
    await installation.discard()
  },

  /** A running installation with the demo centre. All the tests of a project share it. */
  demo: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const installation = await aCopyOf('demo')
      await installation.start()
      const { logins } = installation.prepared
      await use({ installation, url: installation.url, logins })
      await installation.discard()
    },
    { scope: 'worker', timeout: 600_000 },
  ],

  /**
   * Opens a page in a browser profile of its own. The test fails if any such page has a script
   * error, breaks the content policy, gets a 5xx, or calls another host.
   */
  newVisitor: async ({ browser, timezoneId, locale }, use) => {
    const faults = []
    const contexts = []

    await use(async (viewport = WIDE) => {
      const context = await browser.newContext({
        viewport,
        timezoneId,
        locale,
        hasTouch: viewport === PHONE,
        // A notice that starts to fade while axe runs would be judged by its half-faded colours.
        reducedMotion: 'reduce',
      })
      contexts.push(context)
      const page = await context.newPage()
      page.on('pageerror', (error) => faults.push(error.message))
      page.on('console', (message) => {
        if (message.type() === 'error' && !REFUSED_REQUEST.test(message.text()))
          faults.push(message.text())
      })
      page.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url())
        if (protocol.startsWith('http') && hostname !== '127.0.0.1')
          faults.push(`called ${request.url()}`)
      })
      return page
    })

    for (const context of contexts) await context.close()
    expect(faults).toEqual([])
  },

  /** A page signed in to the demo, as a role or a template, at `path` or the first screen. */
  signedInAs: async ({ demo, newVisitor }, use) => {
    await use(async (holder, viewport = WIDE, path?) => {
      const page = await newVisitor(viewport)
      await signIn(page, demo.url, loginOf(demo, holder), path)
      return page
    })
  },
})
