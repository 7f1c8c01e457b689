import { expect } from '../support/fixtures.js'
import { Inspector } from './inspector.js'
import { test } from './role.js'

// The content policy would stop the call to another host before the sweep could see it.
test.use({ bypassCSP: true })

const add = (html) => document.querySelector('main').insertAdjacentHTML('beforeend', html)

test('each of the sweep’s checks can fail', async ({ page, demo, holder }) => {
  // Another name for this same server, and answered inside the browser.
  const elsewhere = demo.url.replace('127.0.0.1', 'localhost')
  await page.route(`${elsewhere}/**`, (route) => route.fulfill())
  await page.route('**/unreachable', (route) => route.abort())

  const inspector = new Inspector(page, demo.url)
  await inspector.open(holder === 'PARENT' ? '/account' : '/admin/account')
  await inspector.check('checks')
  expect(inspector.faults).toEqual([])

  await page.evaluate(async (other) => {
    console.error('Logged')
    setTimeout(() => {
      throw new Error('Thrown')
    })
    await (await fetch('/api/v1/nothing')).text()
    await fetch('/unreachable').catch(() => {})
    await (await fetch(`${other}/elsewhere`)).text()
  }, elsewhere)
  await page.evaluate(add, '<p style="width: 600px">Too wide for a phone</p>')
  await page.evaluate(add, '<button style="width: 48px; height: 48px"></button>')
  await page.evaluate(add, '<p>NOT_SIGNED_IN</p>')
  await inspector.check('checks')

  for (const [kind, detail, width = ''] of [
    ['console error', 'Logged'],
    ['console error', 'Thrown'],
    ['failed request', '404'],
    ['failed request', 'ERR_FAILED'],
    ['another host', 'localhost'],
    ['sideways scroll', 'px', '375 px'],
    ['axe', 'button-name', '375 px'],
    ['axe', 'button-name', '1440 px'],
    ['on screen', 'NOT_SIGNED_IN'],
  ]) {
    expect.soft(inspector.faults).toContainEqual({
      kind,
      detail: expect.stringContaining(detail),
      place: expect.stringContaining(width),
    })
  }
})
