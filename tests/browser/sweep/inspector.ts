import { expect, type Page } from '@playwright/test'
import { PHONE, WIDE } from '../support/fixtures.js'
import { animationsEnded, seriousFindings, sidewaysScroll } from '../support/usability.js'
import { showsNewMarkup } from './new_markup.js'

export const ID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g
const CONSTANT = /\b[A-Z]{3,}(_[A-Z]+)+\b|\bundefined\b|\bNaN\b|\[object/
const DEAD_END = /No access|Page not found|could not be (shown|loaded|found)/

const NOWHERE = /There is nothing (here|at this address)/

/** Runs in the page. What one answer draws may ask for more, so it looks after the next frame. */
async function hasLoaded() {
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
  const waits = [...document.querySelectorAll('[role=status]')].some(
    (each) => (each.ariaLabel ?? each.textContent) === 'Loading' && each.checkVisibility()
  )
  return !waits && Boolean(document.querySelector('h1')?.checkVisibility())
}

/** Watches a page, and notes in `faults` whatever is wrong with each screen that it is shown. */
export class Inspector {
  readonly faults = []
  readonly #requests = new Set()
  /** The menu and the header are the same on every screen, so axe reads them on the first. */
  #hasSeenFrame = false

  constructor(
    readonly page: Page,
    origin: string
  ) {
    page.on('pageerror', ({ message }) => this.#note('console error', message))
    page.on('console', (message) => {
      if (message.type() === 'error') this.#note('console error', message.text())
    })
    page.on('request', (request) => {
      const url = new URL(request.url())
      if (url.protocol.startsWith('http') && url.origin !== origin) this.#note('another host', url)
      // A request that a new document cuts short may never be reported as ended.
      if (request.isNavigationRequest() && !request.frame().parentFrame()) this.#requests.clear()
      if (request.resourceType() !== 'eventsource') this.#requests.add(request)
    })
    page.on('response', (response) => {
      if (response.status() >= 400)
        this.#note('failed request', `${response.status()} ${response.url()}`)
    })
    page.on('requestfinished', (request) => this.#requests.delete(request))
    page.on('requestfailed', (request) => {
      this.#requests.delete(request)
      const { errorText } = request.failure()
      // Leaving a screen cancels what it had asked for.
      if (errorText !== 'net::ERR_ABORTED')
        this.#note('failed request', `${errorText} ${request.url()}`)
    })
  }

  /**
   * Opens an address as a link does, which costs far less than loading the app again. It goes by
   * way of an empty page, so that the last screen cannot be mistaken for the next.
   */
  async open(address) {
    const appOf = (path) => (/^\/admin\b/.test(path) ? '/admin/' : '/')
    const { protocol, pathname } = new URL(this.page.url())
    if (protocol === 'about:' || appOf(pathname) !== appOf(address)) {
      this.#hasSeenFrame = false
      await this.page.goto(address)
      return
    }

    await this.#push(`${appOf(address)}between-pages`)
    await this.page.waitForFunction(
      (nowhere) => nowhere.test(document.querySelector('main').textContent),
      NOWHERE
    )
    const empty = await this.page.$('h1')
    await this.#push(address)
    // Not by its words, because the address may itself lead nowhere: `check` reports that.
    await empty.waitForElementState('hidden', { timeout: 20_000 }).catch(() => {})
    await empty.dispose()
  }

  /** Checks the screen at both widths, and stays at the second. Answers the links that it has. */
  async check(screen) {
    const links = await this.#checkAsItIs(screen)
    await this.page.setViewportSize(this.page.viewportSize().width === WIDE.width ? PHONE : WIDE)
    links.push(...(await this.#checkAsItIs(screen)))
    this.#hasSeenFrame = true
    return links
  }

  async #checkAsItIs(screen) {
    const { page } = this
    await this.#settled()

    const { text, links } = await page.evaluate(() => ({
      text: document.querySelector('main').innerText,
      links: [...document.querySelectorAll('a[href]:not([download])')]
        .filter((link) => link.origin === location.origin)
        .map(({ pathname, search }) => pathname + search),
    }))
    for (const pattern of [ID, CONSTANT, DEAD_END]) {
      for (const words of text.match(pattern)?.slice(0, 1) ?? []) this.#note('on screen', words)
    }

    const overflow = await sidewaysScroll(page)
    if (overflow > 0) this.#note('sideways scroll', `${overflow} px`)

    if ((await showsNewMarkup(page, screen)) || !this.#hasSeenFrame) {
      await animationsEnded(page)
      const findings = await seriousFindings(page, this.#hasSeenFrame && 'main')
      for (const finding of findings) this.#note('axe', finding)
    }
    return links
  }

  #settled() {
    return expect(async () => {
      for (let looks = 0; looks < 2; looks++) {
        expect([...this.#requests].map((request) => request.url())).toEqual([])
        expect(await this.page.evaluate(hasLoaded), 'has a heading, and has loaded').toBe(true)
      }
      expect(this.#requests.size).toBe(0)
    }, `${this.page.url()} settles`).toPass({ intervals: [40], timeout: 60_000 })
  }

  #push(address) {
    return this.page.evaluate((to) => {
      history.replaceState(history.state, '', to)
      dispatchEvent(new PopStateEvent('popstate', { state: history.state }))
    }, address)
  }

  #note(kind, detail) {
    const place = `${this.page.url()} at ${this.page.viewportSize().width} px`
    this.faults.push({ kind, place, detail: `${detail}` })
  }
}
