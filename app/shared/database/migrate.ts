import { StartupError } from '#runtime'
import { keepAuditPartitions } from '../audit/partitions.js'
import { backUpBefore } from '../backups/automatic_backups.js'
import { holdOffBackups } from '../backups/backup_lock.js'
import { applyMigrations, migrationState } from './migrations.js'
import { lockEverywhere } from './sql.js'
import { transaction } from './transaction.js'

const NEWER_DATABASE =
  'This database belongs to a newer AetherLearn: upgrade the program, or restore a backup that this version made.'

/** Brings the database up to date. Processes that start together take turns. */
export async function migrate(): Promise<void> {
  await transaction(async () => {
    await lockEverywhere('migrate')
    const { applied, pending, unknown } = await migrationState()
    if (unknown.length > 0) throw new StartupError(NEWER_DATABASE)
    if (pending.length === 0) return

    if (applied.length > 0) await backUpBefore('upgrade')
    await holdOffBackups()
    await applyMigrations(pending)
  })

  await keepAuditPartitions()
}
