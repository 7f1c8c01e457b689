import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** An installed package has the sources too, but not the tests. */
export const isCheckout = existsSync(join(root, 'tests'))

/**
 * For installing and building. Progress goes to standard error, because a command's standard
 * output is its result.
 * @type {import('node:child_process').SpawnOptions}
 */
export const inProject = { cwd: root, stdio: ['ignore', 2, 2] }

/** Node's flags for running the TypeScript as it is. */
export const FROM_SOURCE = ['--import=@poppinss/ts-exec', '--enable-source-maps']

const system = `${process.platform}-${process.arch}`
const NODE_PACKAGE = system === 'darwin-arm64' ? `node-bin-${system}` : `node-${system}`

/**
 * The Node 24 that came as an optional dependency, or else this one if it is new enough. These
 * packages hold the binary itself, so they work where npm skips install scripts.
 * @returns {string | undefined}
 */
export function nodeBinary() {
  for (const modules of createRequire(import.meta.url).resolve.paths('node-binary') ?? []) {
    const binary = join(modules, NODE_PACKAGE, 'bin', 'node')
    if (existsSync(binary)) return binary
  }
  const isNewEnough = Number.parseInt(process.versions.node) >= 24
  return isNewEnough && existsSync(process.execPath) ? process.execPath : undefined
}

/**
 * A development tool's script.
 * @param {string} name
 * @returns {string}
 */
export function tool(name) {
  return join(root, 'node_modules', '.bin', name)
}

/**
 * PATH with Node 24 first, for tools that start further `node` processes.
 * @returns {string | undefined}
 */
export function pathWithNode24() {
  const binary = nodeBinary()
  return binary ? `${dirname(binary)}:${process.env.PATH}` : process.env.PATH
}
