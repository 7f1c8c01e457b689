import { once } from 'node:events'
import { connect } from 'node:net'
import { test } from '@japa/runner'
import { PROJECT } from '#tests/support/installation'
import { until } from '#tests/support/waiting'
import { aClass, holdWrites } from './support/centre.js'
import { aPrepared, hasProc, isAlive, postgresOf, processesOf } from './support/processes.js'

const WAYS = {
  'Ctrl-C': ({ child }) => process.kill(-child.pid, 'SIGINT'),
  'SIGTERM to npm': ({ child }) => child.kill('SIGTERM'),
  'a closed terminal': ({ child }) => {
    child.stdout.destroy()
    child.stderr.destroy()
    process.kill(-child.pid, 'SIGHUP')
  },
  'kill -9 of npm': ({ child }) => child.kill('SIGKILL'),
}

async function idleConnection(installation) {
  const socket = connect(Number(installation.env.PORT), '127.0.0.1').on('error', () => {})
  await once(socket, 'connect')
  return socket.resume()
}

test.group('Stopping', () => {
  for (const [way, stop] of Object.entries(WAYS)) {
    test(`${way} finishes the open request and the running job, and leaves no process`, async ({
      assert,
      cleanup,
    }) => {
      const site = await aPrepared('north', cleanup)
      const env = { DATA_DIR: site.dataFolder, NODE_ENV: 'test' }
      await site.start({ program: 'npm', args: ['start'], cwd: PROJECT, env, detached: true })
      const { admin, attend } = await aClass(site)

      const job = await holdWrites(site, 'xp_entries')
      await attend()
      await job.reached()
      const request = await holdWrites(site, 'rooms')
      const answer = admin.send('POST', '/rooms', { name: 'Attic' })
      await request.reached()
      const unused = await idleConnection(site)
      const processes = processesOf(site)

      stop(site.server)
      await until('the unused connection is closed', () => unused.closed)
      await request.release()
      assert.equal((await answer).status, 201)
      assert.isDefined(postgresOf(site))
      await job.release()

      await until('every process has ended', () => !processes.some(isAlive))
      assert.isUndefined(postgresOf(site))
      const code = await site.server.exited
      if (way !== 'a closed terminal') assert.include(site.server.stdout, 'listener finished')
      if (way === 'Ctrl-C' || way === 'SIGTERM to npm') assert.equal(code, 0)
      assert.equal(site.server.stderr, '')
    }).skip(!hasProc, 'reads /proc')
  }
})
