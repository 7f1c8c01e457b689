import { existsSync } from 'node:fs'
import { test } from '@japa/runner'
import { ApiClient } from '#tests/support/api_client'
import { LAUNCHER, PROJECT } from '#tests/support/installation'
import { ADMIN, centreCreate } from '#tests/support/prepared'
import { until } from '#tests/support/waiting'
import { aClass, adminOf, outboxEmptied, query, secretsOf, STUDENT_NAME } from './support/centre.js'
import { anInstallation, aPrepared, hasProc, postgresOf } from './support/processes.js'

test.group('Commands', () => {
  test('several run at once on a new data folder, and the last stops the database', async ({
    assert,
    cleanup,
  }) => {
    const site = await anInstallation(cleanup)
    const fromSource = site.spawn([LAUNCHER, 'jobs:failed', '--json'])
    const [north, south, demo] = await Promise.all([
      site.json(...centreCreate('north')),
      site.json(...centreCreate('south')),
      site.json('demo:seed'),
    ])

    assert.equal(await fromSource.exited, 0, fromSource.stderr)
    assert.deepEqual(JSON.parse(fromSource.stdout), { jobs: [] })
    assert.deepEqual([north.slug, south.slug], ['north', 'south'])
    assert.isUndefined(postgresOf(site))

    await site.start()
    assert.equal((await (await adminOf(site)).get('/me')).centre.id, north.id)
    const { identifier, password } = demo.logins.find(({ role }) => role === 'TEACHER')
    const teacher = new ApiClient(undefined, site.url)
    await teacher.post('/login', { identifier, password })
    assert.equal((await teacher.get('/me')).centre.id, demo.centre.id)
  })

  test('a failure exits with 1, one JSON document and one line', async ({ assert, cleanup }) => {
    const site = await aPrepared('north', cleanup)
    const failures = [
      [centreCreate(), '--slug'],
      [['centre:create', '--name', 'No zone'], '--timezone'],
      [['token:create', '--centre', 'west', '--user', 'x'], 'Centres: north'],
      [['jobs:retry', 'nothing'], 'No failed job'],
      [['jobs:failed', '--colour'], '--colour'],
      [['centre:destroy'], 'centre:destroy'],
    ]

    await Promise.all(
      failures.map(async ([args, mention]) => {
        const { code, stdout, stderr } = await site.ace(...args, '--json')
        assert.equal(code, 1)
        assert.properties(JSON.parse(stdout), ['error', 'code', 'details'])
        assert.match(stderr, /^[^\n]+\n$/)
        assert.include(stderr, mention)
      })
    )
    assert.isUndefined(postgresOf(site))
  })

  test('at a terminal a missing flag is asked for, and Ctrl-C there stops cleanly', async ({
    assert,
    cleanup,
  }) => {
    const site = await aPrepared('north', cleanup)
    const env = { SHELL: '/bin/sh', NODE: process.execPath, ACE: `${PROJECT}/build/bin/console.js` }
    const command = `exec "$NODE" "$ACE" token:create --user ${ADMIN.identifier}`

    async function answer(keys) {
      const run = site.spawn(['-qec', command, '/dev/null'], {
        program: 'script',
        env,
        stdio: 'pipe',
      })
      await until('it asks', () => run.ended || run.stdout.includes('short name'))
      run.child.stdin.write(keys)
      return { code: await run.exited, screen: run.stdout }
    }

    assert.equal((await answer('north\r')).code, 0)
    const cancelled = await answer('\x03')
    assert.equal(cancelled.code, 130)
    assert.notInclude(cancelled.screen, 'Error')
    assert.isUndefined(postgresOf(site))
  }).skip(!hasProc || !existsSync('/usr/bin/script'), 'needs util-linux for a terminal')

  test('a failed job is listed, and runs once when retried', async ({ assert, cleanup }) => {
    const site = await aPrepared('north', cleanup)
    await site.start()
    const { attend, totalXp } = await aClass(site)
    // Real attempts would take four minutes to run out.
    await query(site, 'alter table outbox alter failed_at set default now()')
    await attend()

    const { jobs } = await site.json('jobs:failed')
    assert.isNotEmpty(jobs)
    assert.equal(await totalXp(), 0)
    await query(site, 'alter table outbox alter failed_at drop default')

    assert.deepEqual(await site.json('jobs:retry', jobs[0].id), { retried: 1 })
    assert.deepEqual(await site.json('jobs:retry'), { retried: jobs.length - 1 })
    await outboxEmptied(site)
    assert.equal(await totalXp(), 10)
  })
})

test.group('Logs', () => {
  test('are JSON, follow a request into its jobs, and hold no secret or name', async ({
    assert,
    cleanup,
  }) => {
    const site = await aPrepared('north', cleanup, { LOG_LEVEL: 'debug' })
    await site.start()
    const banner = site.server.stdout.length
    const { admin, attend } = await aClass(site)
    const visitor = new ApiClient(undefined, site.url)
    await visitor.send('POST', '/login', { ...ADMIN, password: `${ADMIN.password}!` })
    await visitor.post('/login', ADMIN)
    await admin.get(`/users?q=${STUDENT_NAME}`)
    await query(site, `alter table rooms add check (name <> '${STUDENT_NAME}')`)
    await admin.send('POST', '/rooms', { name: STUDENT_NAME })
    await attend({ 'X-Request-Id': 'one-register' })

    const log = () => site.server.stdout.slice(banner, site.server.stdout.lastIndexOf('\n'))
    const followed = () =>
      log()
        .split('\n')
        .map((line) => JSON.parse(line))
        .filter(({ correlationId }) => correlationId === 'one-register')
        .map(({ msg }) => msg)
    await until('the request and its job are logged', () =>
      ['request', 'listener finished'].every((message) => followed().includes(message))
    )

    const secrets = [...Object.values(ADMIN), ...Object.values(secretsOf(site)), admin.token]
    for (const secret of [...secrets, STUDENT_NAME]) {
      assert.notInclude(log() + site.server.stderr, secret)
    }
  })
})
