import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensureBuilt } from './build.js'
import { FROM_SOURCE, root, tool } from './locations.js'
import { runNode, stopPrograms } from './processes.js'
import { test } from './test_suites.js'

/** @typedef {(args: string[]) => Promise<number>} Task */

const DEV_PORT = '5173'

/** @type {Task} */
async function build() {
  await ensureBuilt()
  return 0
}

/**
 * The server, restarted on each change, behind Vite's development server.
 * @type {Task}
 */
async function serve() {
  const env = { NODE_ENV: 'development', APP_URL: `http://localhost:${DEV_PORT}` }
  const programs = [
    runNode([...FROM_SOURCE, '--watch', '--watch-preserve-output', 'bin/server.ts'], {
      cwd: root,
      env: { ...env, AETHERLEARN_LAUNCHER_PID: '' },
    }),
    runNode(
      [
        tool('vite'),
        '--config',
        'client/vite.config.ts',
        '--port',
        DEV_PORT,
        '--strictPort',
        '--logLevel',
        'warn',
      ],
      { cwd: root, env }
    ),
  ]

  const code = await Promise.race(programs)
  stopPrograms()
  await Promise.all(programs)
  return code
}

/**
 * Runs programs in turn, until one fails, on an installation that is then thrown away.
 * @param {string[][]} programs
 * @returns {Promise<number>}
 */
async function inScratchInstallation(programs) {
  const folder = mkdtempSync(join(tmpdir(), 'aetherlearn-generate-'))
  const env = { NODE_ENV: 'development', DATA_DIR: folder, DATABASE_URL: '', REDIS_URL: '' }

  try {
    for (const program of programs) {
      const code = await runNode(program, { cwd: root, env })
      if (code) return code
    }
    return 0
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/**
 * Rewrites the generated files, from a database that has every migration.
 * @type {Task}
 */
function generate() {
  const commands = [['migration:run', '--compact-output'], ['codegen'], ['docs:generate']]
  return inScratchInstallation(commands.map((command) => ['ace.js', ...command]))
}

/**
 * Rewrites docs/openapi.json; or with `--check`, fails if that would change it.
 * @type {Task}
 */
function openapi(args) {
  return inScratchInstallation([[...FROM_SOURCE, 'bin/openapi.ts', ...args]])
}

/** @type {Task} */
async function bench(args) {
  await ensureBuilt()
  return runNode(['bench/main.ts', ...args], { cwd: root })
}

/**
 * What the npm scripts of a checkout do.
 * @type {Map<string, Task>}
 */
export const developerTasks = new Map([
  // The launcher has installed before it runs any task.
  ['dev:install', async () => 0],
  ['dev:build', build],
  ['dev:test', test],
  ['dev:bench', bench],
  ['dev:serve', serve],
  ['dev:generate', generate],
  ['dev:openapi', openapi],
])
