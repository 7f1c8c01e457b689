import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import lockfile from 'proper-lockfile'
import { Installation, scratchFolder } from './installation.js'

export const ADMIN = { identifier: 'head@north.example', password: 'a long test passphrase' }

const CHEAP_HASHING = `--import=${new URL('cheap_hashing.js', import.meta.url)}`

// The launcher gives every process of a run the same folder, and deletes it afterwards.
const runFolder = process.env.TEST_RUN_FOLDER ?? ownFolder()

function ownFolder() {
  const folder = scratchFolder()
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export const inRunFolder = (name) => join(runFolder, name)

/** Does `work` in the first process of a run to ask, and gives each its answer, as JSON. */
export async function oncePerRun(name, work) {
  const file = inRunFolder(`${name}.json`)
  const unlock = await lockfile.lock(file, {
    realpath: false,
    stale: 120_000,
    retries: { retries: 3000, minTimeout: 200, factor: 1 },
  })
  try {
    if (!existsSync(file)) writeFileSync(file, JSON.stringify(await work()))
    return JSON.parse(readFileSync(file, 'utf8'))
  } finally {
    await unlock()
  }
}

export function centreCreate(slug = 'north') {
  const place = ['--timezone', 'Europe/London', '--currency', 'GBP']
  const admin = ['--admin-email', ADMIN.identifier, '--admin-password', ADMIN.password]
  return ['centre:create', '--name', 'North', '--slug', slug, ...place, ...admin]
}

/** The commands that make each kind of data folder. What they answer is its copies' `prepared`. */
const RECIPES = {
  empty: (site) => site.json('jobs:failed'),
  north: async (site) => {
    await site.json(...centreCreate())
    return site.json('token:create', '--centre', 'north', '--user', ADMIN.identifier)
  },
  demo: (site) => site.json('demo:seed'),
}

// Node's own copy would lose the owners, and under root PostgreSQL's files are another user's.
const copy = (from, to) => execFileSync('cp', ['-pR', from, to])

function withCheapHashing(settings = {}) {
  const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} ${CHEAP_HASHING}`
  return Installation.create({ NODE_OPTIONS, ...settings })
}

/** An empty installation has sealed nothing yet, so it can have a key of its own. */
function renewAppKey({ dataFolder }) {
  const file = join(dataFolder, 'secrets.json')
  const secrets = JSON.parse(readFileSync(file, 'utf8'))
  writeFileSync(file, JSON.stringify({ ...secrets, appKey: randomBytes(32).toString('base64url') }))
}

/**
 * A stopped installation on a copy of a data folder that is made once per run, for a test that is
 * not about the first start. It is migrated and `empty`, or has the centre `north`, or the `demo`.
 */
export async function aCopyOf(kind, settings = {}) {
  const prepared = await oncePerRun(kind, async () => {
    const site = kind === 'empty' ? await withCheapHashing() : await aCopyOf('empty')
    try {
      const answer = await RECIPES[kind](site)
      copy(site.dataFolder, inRunFolder(kind))
      return answer
    } finally {
      await site.discard()
    }
  })

  const installation = await withCheapHashing(settings)
  copy(inRunFolder(kind), installation.dataFolder)
  if (kind === 'empty') renewAppKey(installation)
  return Object.assign(installation, { prepared })
}
