import { join } from 'node:path'
import { test as base, WIDE } from '../support/fixtures.js'
import { loginOf, sendPassword } from '../support/signing_in.js'

/** In a role's project, `page` is signed in as that role from the start. */
export const test = base.extend({
  holder: ['', { option: true, scope: 'worker' }],

  storedLogin: [
    async ({ playwright, demo, holder }, use) => {
      const path = join(demo.installation.folder, 'login.json')
      const request = await playwright.request.newContext()
      await sendPassword(request, demo.url, loginOf(demo, holder))
      await request.storageState({ path })
      await request.dispose()
      await use(path)
    },
    { scope: 'worker' },
  ],

  storageState: ({ storedLogin }, use) => use(storedLogin),
  baseURL: ({ demo }, use) => use(demo.url),
  viewport: WIDE,
  contextOptions: { reducedMotion: 'reduce' },
})
