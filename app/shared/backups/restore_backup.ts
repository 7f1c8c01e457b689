import drive from '@adonisjs/drive/services/main'
import { appKey } from '#config/app'
import { replaceStoredAppKey, StartupError, storedAppKey } from '#runtime'
import { keepAuditPartitions } from '../audit/partitions.js'
import { applyMigrations, compareMigrations, hasTable } from '../database/migrations.js'
import { runningProcesses } from '../database/presence.js'
import { lockEverywhere, systemSql } from '../database/sql.js'
import { transaction } from '../database/transaction.js'
import { storageKey } from '../files/stored_file.js'
import { conflict } from '../http/refusals.js'
import { backUpBefore } from './automatic_backups.js'
import { type BackupArchive, NEWER_BACKUP, openBackup } from './backup_archive.js'
import { holdOffBackups } from './backup_lock.js'
import { type BackupSummary, type Progress, summarise } from './create_backup.js'
import { loadTables } from './load_tables.js'
import { checkOf, fileEntry, measure } from './manifest.js'

export type RestoreOptions = {
  overwrite?: boolean
  /** Goes on although the key that encrypted the backup's secrets is not to be had. */
  newKey?: boolean
  progress?: Progress
}

export type RestoreSummary = BackupSummary & {
  migrationsApplied: number
  skippedTables: string[]
  /** The backup of what was overwritten, if automatic backups are on. */
  replacedDataIn: string | null
}

/** Every schema that a migration makes. The job queue's is not one: the outbox refills it. */
export const SCHEMAS = ['audit_archive', 'audit', 'public']

export async function checkBackup(path: string): Promise<BackupSummary> {
  const archive = await openBackup(path)
  archive.close()
  return summarise(path, archive.manifest, Boolean(archive.appKey))
}

/** Replaces the database in one transaction, so a restore that fails leaves it as it was. */
export async function restoreBackup(
  path: string,
  { overwrite, newKey, progress = () => {} }: RestoreOptions
): Promise<RestoreSummary> {
  progress('Checking the backup.')
  const archive = await openBackup(path)
  const { manifest } = archive

  try {
    const { pending, unknown } = await compareMigrations(manifest.migrations)
    if (unknown.length > 0) throw new StartupError(NEWER_BACKUP)
    if (!newKey) requireAppKey(archive)

    const replacesData = await requireReplaceable(overwrite)
    const replacedDataIn = replacesData ? await backUpBefore('restore') : undefined
    const formerFiles = await storedKeys()

    const skippedTables = await transaction(async () => {
      // A server that starts now waits here until the restore has ended.
      await lockEverywhere('migrate')
      await holdOffBackups()
      await requireReplaceable(overwrite)

      progress(`Restoring ${manifest.tables.length} tables.`)
      if (await hasTable('adonis_schema')) {
        await systemSql(`drop schema if exists ${SCHEMAS} cascade; create schema public`)
      }
      await applyMigrations(manifest.migrations)
      const skipped = await loadTables(archive)
      await restoreFiles(archive, progress)
      await applyMigrations(pending)
      return skipped
    })

    if (archive.appKey) replaceStoredAppKey(archive.appKey)
    await keepAuditPartitions()
    const kept = await storedKeys()
    for (const key of formerFiles) if (!kept.has(key)) await drive.use().delete(key)

    return {
      ...(await summarise(path, manifest, Boolean(archive.appKey))),
      migrationsApplied: pending.length,
      skippedTables,
      replacedDataIn: replacedDataIn ?? null,
    }
  } finally {
    archive.close()
  }
}

function requireAppKey(archive: BackupArchive): void {
  const isSetByOperator = appKey !== storedAppKey()
  const inUseAfterwards = isSetByOperator ? appKey : (archive.appKey ?? appKey)
  if (checkOf(inUseAfterwards) === archive.manifest.appKeyCheck) return

  throw conflict(
    'WRONG_APP_KEY',
    archive.appKey
      ? 'APP_KEY is not the key that this backup was made with: remove the setting, and the backup’s own key is used.'
      : 'This backup was made with an APP_KEY that it does not hold: set the same APP_KEY, or add --new-key if it is lost.'
  )
}

/** Answers whether there is data to lose. */
async function requireReplaceable(overwrite?: boolean): Promise<boolean> {
  if ((await runningProcesses()).length > 0) {
    throw conflict('SERVER_RUNNING', 'AetherLearn is running on this database: stop it first.')
  }
  const hasData =
    (await hasTable('centres')) && (await systemSql('select 1 from centres limit 1')).length > 0
  if (hasData && !overwrite) {
    throw conflict(
      'NOT_EMPTY',
      'This installation already has data: add --force to replace all of it with the backup.'
    )
  }
  return hasData
}

async function storedKeys(): Promise<Set<string>> {
  if (!(await hasTable('stored_files'))) return new Set()
  const rows = await systemSql<{ id: string; centre_id: string }>(
    'select id, centre_id from stored_files'
  )
  return new Set(rows.map((row) => storageKey(row.centre_id, row.id)))
}

async function restoreFiles({ manifest, read }: BackupArchive, progress: Progress): Promise<void> {
  const disk = drive.use()

  for (const [index, { key, contentType, bytes, sha256 }] of manifest.files.entries()) {
    if (index % 1000 === 0) progress(`Restoring files: ${index} of ${manifest.files.length}.`)
    // A good copy is left alone, because the present database needs it if this restore fails.
    const present = (await disk.exists(key)) && (await measure(await disk.getStream(key)))
    if (present && present.sha256 === sha256) continue

    await disk.putStream(key, await read(fileEntry(key)), { contentType, contentLength: bytes })
  }
}
