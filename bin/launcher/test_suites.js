import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensureBuilt } from './build.js'
import { FROM_SOURCE, root, tool } from './locations.js'
import { runNode } from './processes.js'

/** @typedef {import('node:child_process').SpawnOptions} Options */
/** @typedef {{ name: string, args: string[], env?: Record<string, string> }} Suite */

/**
 * @param {string[]} args
 * @returns {string[]}
 */
function japa(args) {
  return [...FROM_SOURCE, 'bin/test.ts', ...args]
}

/**
 * @param {string[]} args
 * @returns {string[]}
 */
function playwright(args) {
  // Playwright matches a name against each file's whole path, which the checkout's own folder is in.
  const names = args.slice(
    0,
    [...args, '-'].findIndex((arg) => arg.startsWith('-'))
  )
  const files = names.map((name) => (name.includes('/') ? name : `tests/browser/.*${name}`))
  const rest = args.slice(names.length)
  return [tool('playwright'), 'test', '--config', 'tests/browser', ...files, ...rest]
}

// A whole run holds every answer to docs/openapi.json. Work in progress may be ahead of it.
const AS_DOCUMENTED = { TEST_OPENAPI: '1' }

/**
 * Each has its own databases, ports and folders, so they can run side by side.
 * @type {Suite[]}
 */
const WHOLE_RUN = [
  { name: 'browser', args: playwright([]) },
  { name: 'unit and api', args: japa(['unit', 'api']), env: AS_DOCUMENTED },
  {
    name: 'process',
    args: japa(['process']),
    env: { ...AS_DOCUMENTED, TEST_DATABASE_URL: '', TEST_REDIS_URL: '', TEST_SCALED: '' },
  },
]

/**
 * @param {Suite} suite
 * @param {string} scratch
 * @param {Options['stdio']} stdio
 * @returns {Promise<number>}
 */
function runSuite({ args, env }, scratch, stdio = 'inherit') {
  return runNode(args, { cwd: root, stdio, env: { ...env, TEST_RUN_FOLDER: scratch } })
}

/**
 * Starts a suite now, and keeps what it prints for later.
 * @param {Suite} suite
 * @param {string} scratch
 * @returns {() => Promise<number>} waits for it, and prints that
 */
function startUnseen(suite, scratch) {
  const log = join(scratch, `${suite.name}.log`)
  const file = openSync(log, 'w')
  const running = runSuite(suite, scratch, ['ignore', file, file]).finally(() => closeSync(file))

  return async () => {
    console.log(`\nWaiting for the ${suite.name} tests.`)
    const code = await running
    process.stdout.write(readFileSync(log))
    return code
  }
}

/**
 * @param {string} scratch
 * @returns {Promise<number>}
 */
async function runEverything(scratch) {
  const runs = WHOLE_RUN.map((suite, index) => ({
    name: suite.name,
    finish:
      index > 0 && availableParallelism() > 1
        ? startUnseen(suite, scratch)
        : () => runSuite(suite, scratch),
  }))

  const failed = []
  for (const { name, finish } of runs) if (await finish()) failed.push(name)
  console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}.` : '\nEvery suite passed.')
  return failed.length > 0 ? 1 : 0
}

/**
 * Everything; or one suite, with any further arguments going to its runner.
 * @param {string[]} args
 * @returns {Promise<number>}
 */
export async function test(args) {
  const [name, ...rest] = args
  if (name !== 'unit' && name !== 'api') await ensureBuilt()

  const scratch = mkdtempSync(join(tmpdir(), 'aetherlearn-tests-'))
  try {
    if (!name) return await runEverything(scratch)
    return await runSuite(
      { name, args: name === 'browser' ? playwright(rest) : japa(args) },
      scratch
    )
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
