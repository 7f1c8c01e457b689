import { stat, statfs } from 'node:fs/promises'
import { dirname } from 'node:path'
import drive from '@adonisjs/drive/services/main'
import pg from 'pg'
import { to as copyTo } from 'pg-copy-streams'
import { appKey } from '#config/app'
import { databaseUrl } from '#config/database'
import { StartupError, storedAppKey } from '#runtime'
import { MIGRATION_TABLES } from '../database/migrations.js'
import { storageKey } from '../files/stored_file.js'
import { ArchiveWriter } from './archive_writer.js'
import { BACKUP_LOCK } from './backup_lock.js'
import {
  APP_KEY_ENTRY,
  BACKUP_FORMAT,
  checkOf,
  fileEntry,
  MANIFEST,
  type Manifest,
  tableEntry,
} from './manifest.js'

export type BackupSummary = {
  path: string
  createdAt: string
  bytes: number
  tables: number
  rows: number
  files: number
  missingFiles: string[]
  includesAppKey: boolean
}

export type Progress = (step: string) => void

type FileRow = { id: string; centre_id: string; content_type: string; size: number }

const SPARE_BYTES = 100 * 1024 * 1024

/** One moment of the database, and the files that it then pointed at. The server may keep running. */
export async function createBackup(
  path: string,
  progress: Progress = () => {}
): Promise<BackupSummary> {
  const client = new pg.Client({ connectionString: databaseUrl, keepAlive: true })
  await client.on('error', () => {}).connect()
  let archive: ArchiveWriter | undefined

  try {
    await client.query(`select pg_advisory_lock(${BACKUP_LOCK})`)
    await client.query(
      `begin isolation level repeatable read read only;
       set local datestyle = 'ISO'; set local intervalstyle = 'postgres';
       set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0`
    )
    const stored = await storedFiles(client)
    await requireRoom(client, path, stored)

    archive = new ArchiveWriter(path)
    const manifest: Manifest = {
      format: BACKUP_FORMAT,
      createdAt: new Date().toISOString(),
      migrations: await appliedMigrations(client),
      appKeyCheck: checkOf(appKey),
      tables: await addTables(client, archive, progress),
      sequences: await sequences(client),
      ...(await addFiles(stored, archive, progress)),
    }
    // Fails if the connection was lost, and with it the lock that kept the files in place.
    await client.query('commit')

    // A key that the operator keeps in APP_KEY is theirs to keep apart from the data.
    const includesAppKey = appKey === storedAppKey()
    if (includesAppKey) archive.addText(APP_KEY_ENTRY, appKey)
    archive.addText(MANIFEST, JSON.stringify(manifest))
    await archive.finish()

    return summarise(path, manifest, includesAppKey)
  } catch (error) {
    await archive?.abandon()
    throw explained(error, path)
  } finally {
    await client.end()
  }
}

export async function summarise(
  path: string,
  { createdAt, tables, files, missingFiles }: Manifest,
  includesAppKey: boolean
): Promise<BackupSummary> {
  return {
    path,
    createdAt,
    bytes: (await stat(path)).size,
    tables: tables.length,
    rows: tables.reduce((sum, { rows }) => sum + rows, 0),
    files: files.length,
    missingFiles,
    includesAppKey,
  }
}

async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query('select name from adonis_schema order by id')
  return rows.map(({ name }) => name)
}

async function addTables(
  client: pg.Client,
  archive: ArchiveWriter,
  progress: Progress
): Promise<Manifest['tables']> {
  // A partitioned table is read through its parent, and a generated column is worked out again.
  const { rows: tables } = await client.query<{ name: string; columns: string[] }>(
    `select relname as name, array_agg(attname::text order by attnum) as columns
     from pg_class join pg_attribute on attrelid = pg_class.oid
     where relnamespace = 'public'::regnamespace and relkind in ('r', 'p') and not relispartition
       and attnum > 0 and not attisdropped and attgenerated = '' and relname <> all($1)
     group by relname order by relname`,
    [MIGRATION_TABLES]
  )
  progress(`Copying ${tables.length} tables.`)

  const added: Manifest['tables'] = []
  for (const { name, columns } of tables) {
    const select = `select ${columns.map(pg.escapeIdentifier)} from ${pg.escapeIdentifier(name)}`
    const copy = client.query(copyTo(`copy (${select}) to stdout`))
    const content = await archive.add(tableEntry(name), copy)
    // The row count arrives after the last row.
    await client.query('select')
    added.push({ name, columns, rows: copy.rowCount, ...content })
  }
  return added
}

async function sequences(client: pg.Client): Promise<Manifest['sequences']> {
  const { rows } = await client.query(
    `select sequencename as name, last_value::text as value from pg_sequences
     where schemaname = 'public' and last_value is not null and sequencename not like 'adonis%'`
  )
  return rows
}

async function storedFiles(client: pg.Client): Promise<FileRow[]> {
  const { rows } = await client.query(`select to_regclass('stored_files') as found`)
  if (!rows[0].found) return []
  return (await client.query('select id, centre_id, content_type, size from stored_files')).rows
}

async function addFiles(
  stored: FileRow[],
  archive: ArchiveWriter,
  progress: Progress
): Promise<Pick<Manifest, 'files' | 'missingFiles'>> {
  const [files, missingFiles]: [Manifest['files'], string[]] = [[], []]

  for (const [index, { id, centre_id: centreId, content_type: contentType }] of stored.entries()) {
    if (index % 1000 === 0) progress(`Copying files: ${index} of ${stored.length}.`)
    const key = storageKey(centreId, id)
    if (!(await drive.use().exists(key))) {
      missingFiles.push(key)
      continue
    }
    const source = await drive.use().getStream(key)
    files.push({
      key,
      contentType,
      ...(await archive.add(fileEntry(key), source, { compress: false })),
    })
  }
  return { files, missingFiles }
}

/** A backup that filled the disk would stop the database too. */
async function requireRoom(client: pg.Client, path: string, stored: FileRow[]): Promise<void> {
  const { rows } = await client.query('select pg_database_size(current_database()) as bytes')
  // Compressed, and without its indexes, the database takes well under a quarter of its size.
  const needed = stored.reduce((sum, { size }) => sum + size, rows[0].bytes / 4 + SPARE_BYTES)
  const { bavail, bsize } = await statfs(dirname(path))
  if (bavail * bsize >= needed) return

  const megabytes = Math.ceil(needed / 1024 / 1024)
  throw new StartupError(
    `A backup needs about ${megabytes} MB free in ${dirname(path)}: make room, or use another disk.`
  )
}

function explained(error: unknown, path: string): unknown {
  const { code = '', syscall } = error as NodeJS.ErrnoException
  if (!syscall || !/^E(NOENT|NOTDIR|ISDIR|ACCES|PERM|ROFS|NOSPC|DQUOT)$/.test(code)) return error
  return new StartupError(
    `Cannot write ${path} (${code}): choose a file in a folder that exists, that this user may write, on a disk with room.`
  )
}
