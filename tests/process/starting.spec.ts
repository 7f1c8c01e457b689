import { once } from 'node:events'
import { chmodSync, statSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { test } from '@japa/runner'
import { LAUNCHER } from '#tests/support/installation'
import { unusedPort } from '#tests/support/ports'
import { anInstallation, postgresOf } from './support/processes.js'

const PASSWORD = 'not-for-printing'

/** Starts a server that must refuse, and answers its one sentence. */
async function refusal(assert, site, env = {}) {
  const run = site.spawn([LAUNCHER, 'start'], { env })
  assert.equal(await run.exited, 1)
  assert.equal(run.stdout, '')
  assert.match(run.stderr, /^[^\n]+\.\n$/)
  assert.notInclude(run.stderr, PASSWORD)
  return run.stderr
}

test.group('Starting', () => {
  test('two installations run side by side, and a second server on one is refused', async ({
    assert,
    cleanup,
  }) => {
    const sites = [await anInstallation(cleanup), await anInstallation(cleanup)]
    const [first, second] = await Promise.all(sites.map((site) => site.start()))
    assert.notEqual(first.setupLink.split('#')[1], second.setupLink.split('#')[1])

    const PORT = String(await unusedPort())
    assert.include(await refusal(assert, sites[0], { PORT }), 'Another AetherLearn server')

    for (const site of sites) {
      for (const path of ['/health/ready', '/', '/admin']) {
        assert.equal((await fetch(site.url + path)).status, 200)
      }
    }
  })

  test('a closed folder, a strict umask and spaces in the path are fine', async ({
    assert,
    cleanup,
  }) => {
    const site = await anInstallation(cleanup, { DATA_DIR: 'my centre’s/data "here"' })
    chmodSync(site.folder, 0o700)
    const args = ['-c', 'umask 077; exec "$@"', 'sh', process.execPath, LAUNCHER, 'start']

    const { setupLink } = await site.start({ program: 'sh', args })
    site.server.child.kill('SIGTERM')
    assert.equal(await site.server.exited, 0)
    assert.isUndefined(postgresOf(site))

    assert.equal((await site.start()).setupLink, setupLink)
    assert.equal(statSync(join(site.dataFolder, 'secrets.json')).mode & 0o777, 0o600)
  })

  test('a taken port gets one sentence', async ({ assert, cleanup }) => {
    const site = await anInstallation(cleanup)
    const other = createServer().listen(Number(site.env.PORT), '127.0.0.1')
    cleanup(() => void other.close())
    await once(other, 'listening')

    assert.include(await refusal(assert, site), `Port ${site.env.PORT} is already in use`)
    assert.isUndefined(postgresOf(site))
  })

  test('{name}={value} gets one sentence that names the setting')
    .with([
      { name: 'DATABASE_URL', value: `postgres://app:${PASSWORD}@127.0.0.1:UNUSED/app` },
      { name: 'DATABASE_URL', value: `app:${PASSWORD}` },
      { name: 'REDIS_URL', value: `redis://:${PASSWORD}@127.0.0.1:UNUSED` },
      { name: 'DATA_DIR', value: 'a-file/data' },
      { name: 'PORT', value: 'http' },
      { name: 'APP_URL', value: 'centre.example' },
      { name: 'RATE_LIMIT_FACTOR', value: '0' },
      { name: 'TRUSTED_PROXIES', value: 'everyone' },
    ])
    .run(async ({ assert, cleanup }, { name, value }) => {
      const site = await anInstallation(cleanup)
      writeFileSync(join(site.folder, 'a-file'), '')
      const env = { [name]: value.replace('UNUSED', String(await unusedPort())) }

      assert.include(await refusal(assert, site, env), name)
      assert.isUndefined(postgresOf(site))
    })

  test('.env in the working folder is read, and a real variable wins', async ({
    assert,
    cleanup,
  }) => {
    const site = await anInstallation(cleanup)
    writeFileSync(join(site.folder, '.env'), 'PORT=http\nLOG_LEVEL=chatty\n')

    assert.include(await refusal(assert, site), 'LOG_LEVEL')
  })
})
