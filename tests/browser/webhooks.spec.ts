import { aCopyOf } from '../support/prepared.js'
import { Receiver } from '../support/webhook_receiver.js'
import { confirm, dialog, openFromMenu, press } from './support/console_pages.js'
import { expect, expectUsable, signIn, test as base, WIDE } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

const test = base.extend({
  /** An installation whose operator allows loopback, and a receiver there. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern
  allowing: async ({}, use) => {
    const receiver = new Receiver()
    await receiver.start()
    const installation = await aCopyOf('empty', { ALLOWED_PRIVATE_ADDRESSES: '127.0.0.1' })
    await installation.start()
    await use({ installation, url: installation.url, receiver })
    await installation.discard()
    await receiver.stop()
  },
})

test('an admin adds a webhook, and sends again what failed', async ({ allowing, newVisitor }) => {
  const { url, receiver } = allowing
  const centre = await ownCentre(allowing)
  const page = await newVisitor(WIDE)
  await signIn(page, url, await centre.addWithLogin('CENTER_ADMIN', 'Ama'))

  await openFromMenu(page, 'Webhooks')
  await press(page, 'Add webhook')
  await dialog(page).getByLabel('Name').fill('Mailing list')
  await dialog(page).getByLabel('Address').fill(receiver.url)
  await dialog(page).getByLabel('Person added').check()
  await expectUsable(page)
  await press(dialog(page), 'Save')
  const secret = await page.getByRole('textbox', { name: 'Signing secret' }).inputValue()
  await press(page, 'Done')

  await press(page, 'Send a test')
  await expect(page.getByText('The test was delivered')).toBeVisible()

  receiver.reply = [410]
  await centre.add('PARENT', 'Pat')
  await expect(page.getByText('gone for good')).toBeVisible()

  receiver.reply = [204]
  await press(page, 'Turn on')
  await press(page, 'Send what was missed')
  await confirm(page, 'Send')
  await expect(page.getByRole('row', { name: /Person added/ })).toContainText('Delivered')
  await expectUsable(page)
  expect(receiver.verified(secret).map(({ type }) => type)).toEqual([
    'webhook.test',
    'user.created',
    'user.created',
  ])
})
