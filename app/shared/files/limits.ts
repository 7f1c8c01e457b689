import config from '#config/files'
import { sql } from '../database/sql.js'
import { type Refusal, refusedAt } from '../http/refusals.js'
import type { RouteRule } from '../http/routes.js'

export async function storageUse(): Promise<{ usedBytes: number; quotaBytes: number }> {
  const [row] = await sql<{ used: number }>(
    'select coalesce(sum(size), 0)::bigint as used from stored_files where centre_id = :centreId'
  )
  return { usedBytes: row!.used, quotaBytes: config.quotaBytes }
}

export function requireAtMost(size: number, limit: number, field: string): void {
  if (size <= limit) return
  throw tooLarge('TOO_LARGE', `That is too large. The limit is ${megabytes(limit)}.`, field)
}

export async function requireRoom(size: number, field: string): Promise<void> {
  const { usedBytes, quotaBytes } = await storageUse()
  if (usedBytes + size <= quotaBytes) return

  const message = `This would take the centre over its ${megabytes(quotaBytes)} of storage.`
  throw tooLarge('QUOTA_EXCEEDED', `${message} Delete some files, or ask for more space.`, field)
}

/** Refuses the files of one request by their size together, before any of them is read. */
export async function requireSendable(rule: RouteRule, size: number): Promise<void> {
  const usual = rule.upload === 'media' ? config.largestMediaBytes : config.largestBytes
  requireAtMost(size, rule.largestBytes ?? usual, 'file')
  if (!rule.outsideQuota) await requireRoom(size, 'file')
}

function tooLarge(code: string, message: string, field: string): Refusal {
  return refusedAt(field, 413, code, message)
}

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1024 / 1024)} MB`
}
