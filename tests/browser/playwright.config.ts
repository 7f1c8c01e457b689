import { defineConfig } from '@playwright/test'
import { HOLDERS } from './sweep/holders.js'

// One from each app, which also shows that the sweep's checks can fail there.
const PROVERS = ['TEACHER', 'PARENT']

export default defineConfig({
  outputDir: '../../test-results',
  globalSetup: './support/find_browser.ts',
  // A project has one worker and its own copy of the demo, so no test can disturb another.
  workers: 2,
  projects: [
    { name: 'journeys', testIgnore: 'sweep/*', workers: 1 },
    ...HOLDERS.map((holder) => ({
      name: holder.toLowerCase(),
      testMatch: PROVERS.includes(holder) ? 'sweep/*.spec.ts' : 'sweep/every_page.spec.ts',
      use: { holder },
      workers: 1,
      timeout: 1_800_000,
    })),
  ],
  timeout: 240_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    actionTimeout: 20_000,
    // Far from the centres' zones, so that any use of the browser's own zone shows.
    timezoneId: 'Pacific/Pago_Pago',
    locale: 'en-GB',
    screenshot: 'only-on-failure',
  },
})
