import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, readdirSync, rmSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import pg from 'pg'
import { scratchFolder } from './installation.js'
import { unusedPort } from './ports.js'
import { until } from './waiting.js'

export function accepts(port) {
  const socket = connect(port, '127.0.0.1')
  return once(socket, 'connect').then(
    () => Boolean(socket.destroy()),
    () => false
  )
}

/** A program from the system's packages, on loopback, with a throw-away folder. */
export class Service {
  readonly folder = scratchFolder()
  child
  program
  args = []
  options = {}
  stopSignal = 'SIGTERM'

  constructor(readonly port) {}

  isReady() {
    return accepts(this.port)
  }

  /** After `stop`, it comes back on the same port with the same folder. */
  async start() {
    // After a kill, its children can take a moment to go, and a start fails until they have.
    for (let attempt = 1; ; attempt++) {
      let output = ''
      const child = spawn(this.program, this.args, { cwd: this.folder, ...this.options })
      await once(child, 'spawn').catch(() => {
        throw new Error(`${this.program} is not installed: .ci/install-services installs it.`)
      })
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk) => (output = (output + chunk).slice(-2000)))
      }
      this.child = child
      await until(`${this.program} answers`, () => child.exitCode !== null || this.isReady())
      if (child.exitCode === null) return this
      if (attempt === 100) throw new Error(`${this.program} did not start:\n${output}`)
    }
  }

  async stop(signal = this.stopSignal) {
    const { child } = this
    if (!child || child.exitCode !== null || child.signalCode) return
    await Promise.all([once(child, 'exit'), child.kill(signal)])
  }

  async discard() {
    await this.stop()
    rmSync(this.folder, { recursive: true, force: true })
  }
}

export async function startRedis() {
  const redis = new Service(await unusedPort())
  const args = ['--bind', '127.0.0.1', '--port', `${redis.port}`, '--save', '']
  const url = `redis://127.0.0.1:${redis.port}`
  return Object.assign(redis, { program: 'redis-server', args, url }).start()
}

/** The oldest PostgreSQL that Debian's packages have put here, as an ordinary user would reach it. */
export async function startPostgres({ fsync = true } = {}) {
  const home = '/usr/lib/postgresql'
  const version = (existsSync(home) ? readdirSync(home) : [])
    .toSorted((a, b) => a - b)
    .find((each) => each >= 15 && existsSync(join(home, each, 'bin/initdb')))
  if (!version) throw new Error('PostgreSQL is not installed: .ci/install-services installs it.')

  const postgres = new Service(await unusedPort())
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']))
  const options = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : {}
  if (options.uid) chownSync(postgres.folder, options.uid, options.gid)
  const bin = join(home, version, 'bin')
  const init = ['-D', 'data', '-U', 'postgres', '--auth=trust', '--locale=C.UTF-8', '--no-sync']
  execFileSync(join(bin, 'initdb'), init, { cwd: postgres.folder, stdio: 'pipe', ...options })

  const place = `127.0.0.1:${postgres.port}`
  async function ask(url, sql) {
    const client = new pg.Client(url).on('error', () => {})
    await client.connect()
    return client.query(sql).finally(() => client.end())
  }
  const asSuperuser = (sql) => ask(`postgres://postgres@${place}/postgres`, sql)
  const url = `postgres://aetherlearn@${place}/aetherlearn`

  await Object.assign(postgres, {
    program: join(bin, 'postgres'),
    args: ['-D', 'data', '-p', `${postgres.port}`, '-h', '127.0.0.1', '-k', '', `--fsync=${fsync}`],
    options,
    stopSignal: 'SIGINT',
    url,
    query: (sql) => ask(url, sql),
    isReady: () => asSuperuser('select').catch(() => false),
  }).start()
  await asSuperuser('create user aetherlearn')
  await asSuperuser('create database aetherlearn owner aetherlearn')
  return postgres
}
