import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from '@japa/runner'
import { PROJECT } from '#tests/support/installation'
import { Mailbox } from '#tests/support/mailbox'
import { centreCreate } from '#tests/support/prepared'
import { aClass, outboxEmptied, query } from './support/centre.js'
import { anInstallation, aPrepared } from './support/processes.js'

async function doctor(site) {
  const { code, stdout } = await site.ace('doctor', '--json')
  const { checks } = JSON.parse(stdout)
  return { code, ...Object.fromEntries(checks.map((check) => [check.name, check])) }
}

test.group('Operating', () => {
  test('doctor passes a healthy server, and says how to fix each fault', async ({
    assert,
    cleanup,
  }) => {
    const mailbox = await new Mailbox({ user: 'office', password: 'right' }).start()
    cleanup(() => mailbox.stop())
    const site = await anInstallation(cleanup, { SMTP_URL: mailbox.url })
    assert.containsSubset(await doctor(site), { code: 0, MIGRATIONS: { status: 'WARNING' } })

    await site.start()
    await site.json(...centreCreate())
    const { attend } = await aClass(site)
    const healthy = await doctor(site)
    assert.equal(healthy.code, 0)
    for (const name of ['DATABASE', 'MIGRATIONS', 'REDIS', 'STORAGE', 'MAIL', 'QUEUE']) {
      assert.equal(healthy[name].status, 'OK', healthy[name].message)
    }

    site.server.child.kill('SIGTERM')
    await site.server.exited
    await site.start({ env: { PROCESS_ROLE: 'web' } })
    await attend()
    site.env.SMTP_URL = mailbox.url.replace('right', 'wrong')
    const ill = await doctor(site)
    assert.equal(ill.code, 1)
    assert.containsSubset(ill, { MAIL: { status: 'FAILED' }, QUEUE: { status: 'FAILED' } })
    assert.include(ill.MAIL.fix, 'SMTP_URL')
    assert.include(ill.QUEUE.fix, 'PROCESS_ROLE=worker')
    assert.isAbove((await query(site, 'select 1 from outbox')).rowCount, 0)

    site.spawn([join(PROJECT, 'build/bin/server.js')], { env: { PROCESS_ROLE: 'worker' } })
    await outboxEmptied(site)
    assert.equal((await doctor(site)).QUEUE.status, 'OK')
  })

  test('metrics need their token, and assets come compressed and cached', async ({
    assert,
    cleanup,
  }) => {
    const METRICS_TOKEN = 'a token for the scraper'
    const site = await aPrepared('north', cleanup, { METRICS_TOKEN })
    await site.start()
    const { attend } = await aClass(site)
    await attend()
    await outboxEmptied(site)
    const scrape = (token) =>
      fetch(`${site.url}/metrics`, { headers: { Authorization: `Bearer ${token}` } })

    assert.equal((await scrape('wrong')).status, 401)
    const text = await (await scrape(METRICS_TOKEN)).text()
    assert.match(
      text,
      /_request_seconds_count\{.*route="\/api\/v1\/sessions\/:id\/attendance".*\} 1$/m
    )
    assert.match(text, /^aetherlearn_job_seconds_count\{.*name="deliver".*\} [1-9]/m)
    assert.match(text, /^aetherlearn_workers 1$/m)
    assert.match(text, /^process_resident_memory_bytes\{process=".+"\} \d+$/m)

    const [script] = /\/assets\/[\w-]+\.js/.exec(await (await fetch(site.url)).text())
    const source = readFileSync(join(PROJECT, 'build/public', script), 'utf8')
    const codings = { 'gzip, br': 'br', 'gzip, br;q=0': 'gzip', 'identity': null }
    for (const [accepted, sent] of Object.entries(codings)) {
      const response = await fetch(site.url + script, { headers: { 'Accept-Encoding': accepted } })
      assert.containsSubset(Object.fromEntries(response.headers), {
        'cache-control': 'public, max-age=31536000, immutable',
        'vary': 'Accept-Encoding',
      })
      assert.equal(response.headers.get('content-encoding'), sent)
      assert.include(response.headers.get('content-type'), 'javascript')
      assert.equal(await response.text(), source)
    }
  })
})
