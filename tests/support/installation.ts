import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { unusedPort } from './ports.js'
import { until } from './waiting.js'

export const PROJECT = resolve(import.meta.dirname, '../..')
export const LAUNCHER = join(PROJECT, 'bin/aetherlearn.js')

const PRODUCT_SETTING =
  /^(HOST$|PORT$|APP_|DATA_DIR|DATABASE_URL|REDIS_URL|SMTP_|MAIL_|TWILIO_|PUSH_|S3_|RATE_LIMIT_|LOGIN_|BACKUP_|METRICS_|PROCESS_ROLE|PM2_|LOG_LEVEL|TRUSTED_PROXIES|NODE_ENV|AETHERLEARN_|npm_(?!config))/

// The stand-in listens here during the tests that need it, and no test can reach the real Stripe.
export const STRIPE_API_URL = `http://127.0.0.1:${await unusedPort()}`

/** The environment with none of the developer's own settings, so no test can reach their data. */
export function cleanEnvironment() {
  const kept = Object.entries(process.env).filter(([name]) => !PRODUCT_SETTING.test(name))
  return { ...Object.fromEntries(kept), STRIPE_API_URL }
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'aetherlearn-test-'))
  chmodSync(folder, 0o755)
  return folder
}

/** The product as an operator runs it: real processes, on a throw-away data folder. */
export class Installation {
  /** The working folder, which has no `.env`. The data folder is inside it. */
  readonly folder = scratchFolder()
  readonly #running = new Set()
  server

  private constructor(readonly env) {}

  static async create(settings = {}) {
    return new Installation({
      PORT: String(await unusedPort()),
      RATE_LIMIT_FACTOR: '100',
      ...settings,
    })
  }

  get url() {
    return `http://127.0.0.1:${this.env.PORT}`
  }

  get dataFolder() {
    return resolve(this.folder, this.env.DATA_DIR ?? 'data')
  }

  /** Starts a program. `output` grows as it prints, and `exited` answers its exit code. */
  spawn(args, { env = {}, program = process.execPath, ...options } = {}) {
    const child = spawn(program, args, {
      cwd: this.folder,
      env: { ...cleanEnvironment(), ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      ...options,
    })
    const run = { child, stdout: '', stderr: '', ended: false, exited: undefined }
    child.stdout.on('data', (chunk) => (run.stdout += chunk))
    child.stderr.on('data', (chunk) => (run.stderr += chunk))
    run.exited = once(child, 'close').then(([code]) => {
      run.ended = true
      this.#running.delete(run)
      return code
    })
    this.#running.add(run)
    return run
  }

  /** `aetherlearn start`. Answers once it serves, with the set-up link if it printed one. */
  async start({ args = [LAUNCHER, 'start'], ...options } = {}) {
    const server = (this.server = this.spawn(args, options))
    await until(
      'the server is running',
      () => server.ended || server.stdout.includes('Ctrl-C'),
      240_000
    )
    if (server.ended) throw new Error(`The server did not start:\n${server.stdout}${server.stderr}`)
    return { setupLink: /http\S+\/setup#\S+/.exec(server.stdout)?.[0] }
  }

  /** Runs a built Ace command to its end. */
  async ace(...args) {
    const run = this.spawn([join(PROJECT, 'build/bin/console.js'), ...args])
    const code = await run.exited
    return { code, stdout: run.stdout, stderr: run.stderr }
  }

  /** Runs a command with `--json`, expecting success, and answers what it printed. */
  async json(...args) {
    const { code, stdout, stderr } = await this.ace(...args, '--json')
    if (code !== 0) throw new Error(`${args[0]} exited with ${code}:\n${stdout}${stderr}`)
    return JSON.parse(stdout)
  }

  async discard() {
    for (const run of [...this.#running]) {
      run.child.kill('SIGTERM')
      await run.exited
    }
    // A killed server leaves its database running, and the last command out stops it.
    if (existsSync(join(this.dataFolder, 'postgres/postmaster.pid'))) await this.ace('jobs:failed')
    rmSync(this.folder, { recursive: true, force: true })
  }
}
