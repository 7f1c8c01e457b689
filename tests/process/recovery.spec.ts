import { chownSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from '@japa/runner'
import { LAUNCHER } from '#tests/support/installation'
import { until } from '#tests/support/waiting'
import { aClass, holdWrites, outboxEmptied } from './support/centre.js'
import {
  anInstallation,
  aPrepared,
  family,
  hasProc,
  isAlive,
  killOutright,
  postgresOf,
  processesOf,
} from './support/processes.js'

const isReady = async (site) => (await fetch(`${site.url}/health/ready`)).ok

test.group('Recovery from kill -9', (group) => {
  group.tap((each) => each.skip(!hasProc, 'reads /proc'))

  test('whatever is killed during a job, its event is delivered once', async ({
    assert,
    cleanup,
  }) => {
    const site = await aPrepared('north', cleanup)
    await site.start()
    const { attend, totalXp } = await aClass(site)
    const victims = {
      server: () => family(site.server.child.pid).slice(1),
      launcher: () => [site.server.child.pid],
      everything: () => processesOf(site),
    }

    for (const pick of Object.values(victims)) {
      const job = await holdWrites(site, 'xp_entries')
      assert.equal((await attend()).status, 200)
      await job.reached()
      killOutright(pick())
      await job.release()
      await site.start()
    }

    await outboxEmptied(site)
    assert.equal(await totalXp(), 30)
    site.server.child.kill('SIGTERM')
    assert.equal(await site.server.exited, 0)
    assert.isUndefined(postgresOf(site))
  })

  test('a running server restarts its PostgreSQL and carries on', async ({ assert, cleanup }) => {
    const site = await aPrepared('north', cleanup)
    await site.start()
    const { attend, totalXp } = await aClass(site)
    const job = await holdWrites(site, 'xp_entries')
    await attend()
    await job.reached()

    const { pid } = postgresOf(site)
    const old = family(pid)
    killOutright([pid])
    await job.release()
    await until('the old PostgreSQL has gone', () => !old.some(isAlive))
    await until('the server is ready again', () => isReady(site))

    assert.equal((await attend()).status, 200)
    await outboxEmptied(site)
    assert.equal(await totalXp(), 20)
    assert.isFalse(site.server.ended)
  })

  test('a first start killed while creating the database is finished by the next', async ({
    assert,
    cleanup,
  }) => {
    const site = await anInstallation(cleanup)
    const first = site.spawn([LAUNCHER, 'start'])
    const begun = (name) => existsSync(join(site.dataFolder, name, 'PG_VERSION'))
    await until('initdb is at work', () => begun('postgres.new') || begun('postgres'))
    killOutright(family(first.child.pid))
    await first.exited

    assert.isDefined((await site.start()).setupLink)
  })

  test('a recorded process id that is now another PostgreSQL’s is not trusted', async ({
    assert,
    cleanup,
  }) => {
    const [site, other] = [await aPrepared('empty', cleanup), await aPrepared('empty', cleanup)]
    await other.start()
    const { pid } = postgresOf(other)
    const record = readFileSync(join(other.dataFolder, 'postgres/postmaster.pid'), 'utf8')
    const withoutSharedMemory = record.split('\n').slice(0, 6).join('\n')
    const file = join(site.dataFolder, 'postgres/postmaster.pid')
    const { uid, gid } = statSync(join(site.dataFolder, 'postgres'))
    writeFileSync(file, withoutSharedMemory)
    chownSync(file, uid, gid)

    await site.start()

    assert.notEqual(postgresOf(site).pid, pid)
    assert.equal(postgresOf(other).pid, pid)
    assert.isTrue(await isReady(other))
  })
})
