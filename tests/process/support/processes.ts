import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Installation } from '#tests/support/installation'
import { aCopyOf } from '#tests/support/prepared'

/** An installation that has never started, and is discarded when the test ends. */
export async function anInstallation(cleanup, settings = {}) {
  const installation = await Installation.create(settings)
  cleanup(() => installation.discard())
  return installation
}

/** The same, on a prepared data folder: `empty`, `north` or `demo`. */
export async function aPrepared(kind, cleanup, settings = {}) {
  const installation = await aCopyOf(kind, settings)
  cleanup(() => installation.discard())
  return installation
}

export const hasProc = existsSync('/proc/self/stat')

function status(pid) {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8')
    const [state, parent] = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
    return { alive: state !== 'Z', parent: Number(parent) }
  } catch {
    return { alive: false, parent: 0 }
  }
}

export function isAlive(pid) {
  return status(pid).alive
}

/** A process and all below it, each before its children. */
export function family(pid) {
  const children = readdirSync('/proc')
    .map(Number)
    .filter((each) => each && status(each).parent === pid)
  return [pid, ...children.flatMap(family)]
}

export function killOutright(pids) {
  for (const pid of pids) {
    try {
      process.kill(pid, 'SIGKILL')
    } catch (error) {
      if (error.code !== 'ESRCH') throw error
    }
  }
}

/** What the built-in PostgreSQL records while it runs, and removes when it stops cleanly. */
export function postgresOf(installation) {
  const file = join(installation.dataFolder, 'postgres/postmaster.pid')
  if (!existsSync(file)) return undefined
  const [pid, , , port] = readFileSync(file, 'utf8').split('\n').map(Number)
  return { pid, port }
}

/** npm, the launcher, the server and PostgreSQL: whichever of them the installation has. */
export function processesOf(installation) {
  return [...family(installation.server.child.pid), ...family(postgresOf(installation).pid)]
}
