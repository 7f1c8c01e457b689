import { setTimeout as sleep } from 'node:timers/promises'
import { test } from '@japa/runner'
import { chromium } from '@playwright/test'
import { openFromMenu } from '#tests/browser/support/console_pages'
import findBrowser from '#tests/browser/support/find_browser'
import { ApiClient } from '#tests/support/api_client'
import { until } from '#tests/support/waiting'
import { ADMIN } from '#tests/support/prepared'
import { aCluster, METRICS_TOKEN } from './support/cluster.js'
import { aSchool } from './support/school.js'

const SIGN_IN_LIMIT = 5

test.group('Under PM2, behind Nginx', (group) => {
  let cluster
  let school
  const endings = []
  group.setup(async () => {
    cluster = await aCluster((end) => endings.push(end))
    school = await aSchool(cluster, 3)
  })
  group.teardown(() => Promise.all(endings.map((end) => end())))

  /** The process that answered a request, from the log line that carries its id. */
  async function answeredBy(requestId) {
    const isIt = ({ correlationId, msg }) => correlationId === requestId && msg === 'request'
    return (await until('the request is logged', () => cluster.log('web').find(isIt))).pid
  }

  /** Holds the other web process still, so that this one must take what `work` sends. */
  async function through(index, work) {
    const other = cluster.pids('web')[1 - index]
    process.kill(other, 'SIGSTOP')
    return work().finally(() => process.kill(other, 'SIGCONT'))
  }

  test('a change made on one process reaches a browser that listens on another', async ({
    assert,
    cleanup,
  }) => {
    await findBrowser()
    const browser = await chromium.launch({ executablePath: process.env.TEST_BROWSER })
    cleanup(() => browser.close())
    const page = await browser.newPage({ baseURL: cluster.url })
    const stream = page.waitForResponse('**/api/v1/live', { timeout: 60_000 })
    await page.goto('/login')
    await page.getByLabel('E-mail or username').fill(ADMIN.identifier)
    await page.getByLabel('Password', { exact: true }).fill(ADMIN.password)
    await page.getByRole('button', { name: 'Sign in' }).click()
    const listener = await answeredBy((await stream).headers()['x-request-id'])
    await openFromMenu(page, 'Help desk')

    await page.getByRole('heading', { name: 'Help desk', level: 1 }).waitFor()
    await sleep(2000)

    const ticket = { category: 'GENERAL', subject: 'Leaking tap', description: 'Drips' }
    const { headers } = await through(1 - cluster.pids('web').indexOf(listener), () =>
      school.finance.send('POST', '/tickets', ticket)
    )
    await page.getByText(ticket.subject).first().waitFor()
    const raiser = await answeredBy(headers.get('x-request-id'))
    assert.sameMembers([raiser, listener], cluster.pids('web'))
  })

  test('a limit is spent across the processes together', async ({ assert }) => {
    const guesser = new ApiClient(undefined, cluster.url)
    const { token } = await guesser.get('/csrf-token')
    const wrong = { identifier: 'teacher@north.example', password: 'not the password' }
    const answers = []
    for (let n = 0; n < SIGN_IN_LIMIT + 3; n++) {
      const guess = () => guesser.send('POST', '/login', wrong, { 'X-CSRF-Token': token })
      answers.push(await through(n % 2, guess))
    }

    const refused = answers.map(({ status }) => status === 429)
    assert.deepEqual(refused, [...Array(SIGN_IN_LIMIT).fill(false), true, true, true])
    const counted = answers.slice(0, SIGN_IN_LIMIT)
    const pids = await Promise.all(counted.map((a) => answeredBy(a.headers.get('x-request-id'))))
    assert.sameMembers([...new Set(pids)], cluster.pids('web'))
  })

  test('a reload under load fails no request', async ({ assert }) => {
    const before = [...cluster.pids('web'), ...cluster.pids('worker')]
    const statuses = []
    let [reloading, rooms] = [true, 0]
    const load = Array.from({ length: 8 }, async (_, client) => {
      while (reloading && statuses.length < 50_000) {
        const request =
          client % 2 ? ['GET', '/users'] : ['POST', '/rooms', { name: `Room ${++rooms}` }]
        statuses.push((await school.admin.send(...request)).status)
        await sleep(20)
      }
    })
    await cluster.pm2('reload').finally(() => (reloading = false))
    await Promise.all(load)

    assert.lengthOf(cluster.pids('aetherlearn'), 4)
    assert.isEmpty(cluster.pids('aetherlearn').filter((pid) => before.includes(pid)))
    assert.isAbove(statuses.length, 100)
    assert.isEmpty(statuses.filter((status) => status >= 300))
    assert.equal((await cluster.postgres.query('select 1 from rooms')).rowCount, rooms)
  })

  test('scheduled work runs once, on one of the workers', async ({ assert }) => {
    const minutes = () =>
      cluster
        .log('worker')
        .filter(({ schedule }) => schedule === 'tickets.watch')
        .map(({ time }) => time.slice(0, 16))
    await until('it has run in two minutes', () => new Set(minutes()).size >= 2, 180_000)
    await sleep(2000)
    assert.deepEqual(minutes(), [...new Set(minutes())])
  })

  test('any process answers for the metrics of all', async ({ assert }) => {
    const scrape = (origin) =>
      fetch(`${origin}/metrics`, { headers: { Authorization: `Bearer ${METRICS_TOKEN}` } })
    const text = await (await scrape(cluster.site.url)).text()

    assert.lengthOf(text.match(/^process_resident_memory_bytes\{/gm), 4)
    assert.match(text, /^aetherlearn_workers 2$/m)
    assert.equal((await scrape(cluster.url)).status, 404)
  })
})
