import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import serverFlags from '../bin/launcher/server_flags.cjs'
import { Program } from './program.ts'

const SERVER = join(import.meta.dirname, '../build/bin/server.js')
const CONSOLE = join(import.meta.dirname, '../build/bin/console.js')
const PROBE = new URL('usage_probe.ts', import.meta.url).href

/** Nothing else is passed on, so no setting can point the benchmark at real data or an outside service. */
const INHERITED = ['PATH', 'HOME', 'LANG', 'TMPDIR', 'SystemRoot']

export type Usage = { peakMb: number; cpuSeconds: number; queries: number }

export type Server = { url: string; usage(): Promise<Usage>; stop(): Promise<void> }

export async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return String(port)
}

function environment(settings: Record<string, string>): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => INHERITED.includes(name))
  return { ...Object.fromEntries(inherited), ...settings }
}

export type CommandRun<Output> = Usage & {
  output: Output
  /** From its first line of progress to its result, which leaves out starting and stopping. */
  seconds: number
}

/** The production build, on a throw-away data folder. */
export class Product {
  /** The working folder, which has no `.env`. The data folder is inside it. */
  readonly folder = mkdtempSync(join(tmpdir(), 'aetherlearn-bench-'))
  readonly #stop: AbortSignal
  readonly #programs: Program[] = []
  readonly #others: Product[] = []

  constructor(stop: AbortSignal) {
    this.#stop = stop
    // Under root, the built-in database runs as another user.
    chmodSync(this.folder, 0o755)
  }

  /** Runs an Ace command with `--json`, which must succeed. */
  async command<Output>(...args: string[]): Promise<CommandRun<Output>> {
    this.#stop.throwIfAborted()
    const usageFile = join(this.folder, 'usage.json')
    const child = spawn(process.execPath, ['--import', PROBE, CONSOLE, ...args, '--json'], {
      cwd: this.folder,
      env: environment({ BENCH_USAGE_FILE: usageFile }),
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    const end = (): boolean => child.kill()
    this.#stop.addEventListener('abort', end)

    let [began, ended] = [performance.now(), 0]
    const printed = Promise.all([text(child.stdout), text(child.stderr)])
    child.stderr.once('data', () => (began = performance.now()))
    child.stdout.once('data', () => (ended = performance.now()))
    const [[code], [stdout, stderr]] = await Promise.all([once(child, 'close'), printed])
    this.#stop.removeEventListener('abort', end)
    if (code !== 0) throw new Error(`${args[0]} exited with ${code}:\n${stdout}${stderr}`)

    const usage: Usage = JSON.parse(readFileSync(usageFile, 'utf8'))
    return { ...usage, output: JSON.parse(stdout), seconds: (ended - began) / 1000 }
  }

  async createCentre(slug: string): Promise<void> {
    const place = ['--timezone', 'Europe/London', '--currency', 'GBP']
    const admin = ['--admin-email', `admin@${slug}.example`]
    await this.command('centre:create', '--name', slug, '--slug', slug, ...place, ...admin)
  }

  /** Starts a program, which is stopped with the benchmark if not before. */
  launch(command: string[], settings: Record<string, string>): Program {
    this.#stop.throwIfAborted()
    const log = join(this.folder, `${this.#programs.length}.log`)
    const program = new Program(command, this.folder, environment(settings), log)
    this.#stop.addEventListener('abort', () => void program.stop())
    this.#programs.push(program)
    return program
  }

  /** The server as `npm start` runs it. Its limits are counted, and raised out of reach. */
  async serve(settings: Record<string, string>): Promise<Server> {
    const PORT = await freePort()
    const usageFile = join(this.folder, `usage-${PORT}.json`)
    const command = [process.execPath, ...serverFlags, '--import', PROBE, SERVER]
    const own = { PORT, RATE_LIMIT_FACTOR: '1000000', BACKUP_KEEP: '0' }
    const program = this.launch(command, { ...own, BENCH_USAGE_FILE: usageFile, ...settings })
    await program.says(/Ctrl-C/)

    async function usage(): Promise<Usage> {
      rmSync(usageFile, { force: true })
      if (!program.child.kill('SIGUSR2')) throw new Error('The server has ended')
      while (!existsSync(usageFile)) await sleep(2)
      return JSON.parse(readFileSync(usageFile, 'utf8'))
    }
    return { url: `http://127.0.0.1:${PORT}`, usage, stop: () => program.stop() }
  }

  /** Of the built-in database, while a server keeps it running. */
  databaseUrl(): string {
    const read = (path: string): string => readFileSync(join(this.folder, 'data', path), 'utf8')
    const port = read('postgres/postmaster.pid').split('\n')[3]
    const { databasePassword } = JSON.parse(read('secrets.json'))
    return `postgres://aetherlearn:${databasePassword}@127.0.0.1:${port}/postgres`
  }

  async connect(): Promise<pg.Client> {
    const client = new pg.Client(this.databaseUrl()).on('error', () => {})
    await client.connect()
    return client
  }

  /** A second installation, which is discarded with this one. */
  another(): Product {
    const other = new Product(this.#stop)
    this.#others.push(other)
    return other
  }

  async discard(): Promise<void> {
    for (const program of this.#programs.toReversed()) await program.stop()
    for (const other of this.#others) await other.discard()
    rmSync(this.folder, { recursive: true, force: true })
  }
}
