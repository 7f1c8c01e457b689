import { systemSql } from '../database/sql.js'

/** A backup holds this advisory lock from before its snapshot until its last file is copied. */
export const BACKUP_LOCK = `hashtextextended('backup', 0)`

/**
 * While one runs, stored bytes must stay and tables must keep their shape. Inside a transaction,
 * a "no" holds until it ends.
 */
export async function isBackupRunning(): Promise<boolean> {
  const [row] = await systemSql<{ free: boolean }>(
    `select pg_try_advisory_xact_lock_shared(${BACKUP_LOCK}) as free`
  )
  return !row!.free
}

/** Waits for a running backup, and keeps another from starting until the transaction ends. */
export async function holdOffBackups(): Promise<void> {
  await systemSql(`select pg_advisory_xact_lock_shared(${BACKUP_LOCK})`)
}
