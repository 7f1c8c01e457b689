import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from '@japa/runner'
import pg from 'pg'
import { SCHEMAS } from '#app/shared/backups/restore_backup'
import { aPicture, formWith } from '#tests/support/files'
import { centreCreate } from '#tests/support/prepared'
import { until } from '#tests/support/waiting'
import { aClass, adminOf, holdWrites, query, secretsOf } from './support/centre.js'
import { anInstallation, aPrepared } from './support/processes.js'
import { databaseContents, holdDatabase, laterVersion, storedFiles } from './support/snapshots.js'

const contentsOf = (site) => databaseContents((sql) => query(site, sql))
const slugs = async (site) =>
  (await query(site, 'select slug from centres')).rows.map((r) => r.slug)

async function refusal(site, ...args) {
  const { code, stdout } = await site.ace(...args, '--json')
  return { exit: code, ...JSON.parse(stdout) }
}

/** A stopped installation with one centre, whose database can be looked at. */
async function aSmallSite(cleanup, slug = 'north', settings = {}) {
  const isUsual = slug === 'north' && !settings.APP_KEY
  const site = await aPrepared(isUsual ? 'north' : 'empty', cleanup, settings)
  await holdDatabase(site)
  if (!isUsual) await site.json(...centreCreate(slug))
  return site
}

test.group('Backups', () => {
  test('the demo is restored with every table and file, here or on an outside PostgreSQL', async ({
    assert,
    cleanup,
  }) => {
    const [site, copy] = [await aPrepared('demo', cleanup), await anInstallation(cleanup)]
    const [outsideUrl] = await Promise.all([holdDatabase(copy), holdDatabase(site)])
    const made = await site.json('backup:create', 'demo.zip')
    const [tables, files] = [await contentsOf(site), storedFiles(site)]
    assert.isAbove(made.rows, 1000)
    assert.isAbove(made.files, 0)
    assert.equal(statSync(made.path).mode & 0o777, 0o600)

    const restored = await copy.json('backup:restore', made.path)
    assert.containsSubset(restored, { rows: made.rows, files: made.files, replacedDataIn: null })
    assert.deepEqual(await contentsOf(copy), tables)
    assert.deepEqual(storedFiles(copy), files)
    assert.equal(secretsOf(copy).appKey, secretsOf(site).appKey)

    const { rows: elsewhere } = await query(
      site,
      `select distinct nspname, relispartition from pg_class join pg_namespace on pg_namespace.oid = relnamespace
       where relkind in ('r', 'p') and nspname !~ '^(pg_|information_schema$|public$)'`
    )
    assert.includeMembers(
      SCHEMAS,
      elsewhere.map(({ nspname }) => nspname)
    )
    assert.isTrue(elsewhere.every(({ relispartition }) => relispartition))

    // As a hosted database has it: the user owns the database, and is no superuser.
    await query(copy, `create user ordinary password 'ordinary'`)
    await query(copy, 'create database outside owner ordinary')
    const DATABASE_URL = `postgres://ordinary:ordinary@${new URL(outsideUrl).host}/outside`
    const outside = await anInstallation(cleanup, { DATABASE_URL })
    await outside.json(...centreCreate())
    await outside.json('backup:restore', made.path, '--force')
    const client = new pg.Client(DATABASE_URL)
    await client.connect()
    const found = await databaseContents((sql) => client.query(sql)).finally(() => client.end())
    assert.deepEqual(found, tables)
    assert.deepEqual(storedFiles(outside), files)
  })

  test('one made while the server works holds one moment, and that moment’s files', async ({
    assert,
    cleanup,
  }) => {
    const [site, copy] = [await aPrepared('north', cleanup), await anInstallation(cleanup)]
    await site.start()
    const { admin } = await aClass(site)
    await admin.put('/centre/logo', formWith(await aPicture().png().toBuffer()))
    const logo = storedFiles(site)

    // The backup has its snapshot, and stops at this table, before it reaches rooms or files.
    const table = await holdWrites(site, 'closures', 'access exclusive')
    const making = site.json('backup:create', 'live.zip')
    await table.reached()
    await admin.post('/rooms', { name: 'Too late' })
    await admin.delete('/centre/logo')
    await site.json('jobs:failed')
    await table.release()
    const made = await making

    assert.isEmpty(made.missingFiles)
    assert.containsSubset(await refusal(site, 'backup:restore', made.path, '--force'), {
      exit: 1,
      code: 'SERVER_RUNNING',
    })
    await copy.json('backup:restore', made.path)
    assert.deepEqual(storedFiles(copy), logo)
    await copy.start()
    const again = await adminOf(copy)
    assert.isEmpty(await again.get('/rooms'))
    assert.equal((await again.post('/rooms', { name: 'After' })).name, 'After')
  })

  test('a restore refuses what is damaged, and data that it was not told to replace', async ({
    assert,
    cleanup,
  }) => {
    const [north, south] = await Promise.all([aSmallSite(cleanup), aSmallSite(cleanup, 'south')])
    const { path } = await north.json('backup:create', 'north.zip')
    const bytes = readFileSync(path)
    const flipped = Buffer.from(bytes)
    flipped[bytes.indexOf('database/users.copy') + 90] ^= 1
    const damaged = { flipped, cut: bytes.subarray(0, -200), text: 'hello', empty: '' }

    for (const [name, content] of Object.entries(damaged)) {
      writeFileSync(join(south.folder, name), content)
      const { exit, error } = await refusal(south, 'backup:restore', name, '--force')
      assert.equal(exit, 1)
      assert.include(error, 'is damaged', name)
    }
    assert.equal((await refusal(south, 'backup:restore', path)).code, 'NOT_EMPTY')
    assert.equal((await refusal(north, 'backup:create', path)).code, 'FILE_EXISTS')
    assert.include((await refusal(north, 'backup:create', 'no/such.zip')).error, 'Cannot write')
    await south.json('backup:restore', path, '--dry-run')
    assert.deepEqual(await slugs(south), ['south'])

    const { replacedDataIn } = await south.json('backup:restore', path, '--force')
    assert.deepEqual(await slugs(south), ['north'])
    await south.json('backup:restore', replacedDataIn, '--force')
    assert.deepEqual(await slugs(south), ['south'])
  })

  test('a key in APP_KEY stays out of the backup, and the restore asks for it', async ({
    assert,
    cleanup,
  }) => {
    const APP_KEY = 'a key that the operator keeps'
    const site = await aSmallSite(cleanup, 'north', { APP_KEY })
    const made = await site.json('backup:create', 'north.zip')
    assert.isFalse(made.includesAppKey)
    assert.isFalse(readFileSync(made.path).includes('app-key'))

    const copy = await anInstallation(cleanup)
    await holdDatabase(copy)
    assert.equal((await refusal(copy, 'backup:restore', made.path)).code, 'WRONG_APP_KEY')
    await copy.json('backup:restore', made.path, '--new-key')
    copy.env.APP_KEY = APP_KEY
    await copy.json('backup:restore', made.path, '--force')
    assert.deepEqual(await slugs(copy), ['north'])
  })

  test('an upgrade backs up first, restores older backups, and is refused by the older program', async ({
    assert,
    cleanup,
  }) => {
    const [site, copy] = await Promise.all([aSmallSite(cleanup), aSmallSite(cleanup, 'south')])
    const rename = `alter table centres add later text; update centres set later = upper(slug)`
    const later = laterVersion(site, rename)
    const broken = laterVersion(copy, rename, 'select 1 / 0')
    const before = await contentsOf(copy)
    assert.equal((await broken(copy, 'jobs:failed')).code, 1)
    assert.deepEqual(await contentsOf(copy), before)

    assert.equal((await later(site, 'jobs:failed')).code, 0)
    const folder = join(site.dataFolder, 'backups')
    const [automatic] = readdirSync(folder).map((name) => join(folder, name))
    assert.match(automatic, /before-upgrade-\d{8}T\d{6}Z\.zip$/)
    await assert.rejects(() => site.start(), /belongs to a newer AetherLearn/)

    const { json } = await later(copy, 'backup:restore', automatic, '--force')
    assert.equal(json.migrationsApplied, 1)
    assert.deepEqual((await query(copy, 'select later from centres')).rows, [{ later: 'NORTH' }])

    const { json: newer } = await later(site, 'backup:create', 'newer.zip')
    const { error } = await refusal(copy, 'backup:restore', newer.path, '--force')
    assert.include(error, 'made by a newer AetherLearn')

    // Going back: the older program, and the backup from before the upgrade.
    await site.json('backup:restore', automatic, '--force')
    assert.deepEqual(await site.json('jobs:failed'), { jobs: [] })
  })

  test('the server makes a nightly backup, and keeps the set number', async ({
    assert,
    cleanup,
  }) => {
    const site = await aSmallSite(cleanup, 'north', { BACKUP_KEEP: '2', BACKUP_DIR: '.' })
    const old = ['nightly-20200101T030000Z.zip', 'nightly-20200102T030000Z.zip']
    const others = ['before-upgrade-20190101T000000Z.zip', 'mine.zip']
    const unfinished = 'nightly-20200103T030000Z.zip.0a1b2c3d.partial'
    for (const name of [...old, ...others, unfinished]) writeFileSync(join(site.folder, name), '')
    await query(
      site,
      `insert into failed_schedules (name, attempts, last_error, correlation_id)
       values ('backups.nightly', 8, 'The disk was full', 'x')`
    )

    await site.json('jobs:retry', 'backups.nightly')
    await site.start()
    await until('the oldest has gone', () => !existsSync(join(site.folder, old[0])))

    const kept = readdirSync(site.folder).filter((name) => name.includes('.zip'))
    const [fresh] = kept.filter((name) => ![old[1], ...others].includes(name))
    assert.sameMembers(kept, [old[1], ...others, fresh])
    assert.isAbove((await site.json('backup:restore', fresh, '--dry-run')).rows, 0)
  })
})
