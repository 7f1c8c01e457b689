import { type Refusal, refusedAt } from '../http/refusals.js'

const MB = 1024 * 1024

/** For one import. Documented in docs/imports.md. */
export const TABLE_LIMITS = {
  bytes: 20 * MB,
  expandedBytes: 60 * MB,
  files: 200,
  rows: 200_000,
  columns: 256,
}

export function tooLarge(what: string, limit: keyof typeof TABLE_LIMITS): Refusal {
  const most = TABLE_LIMITS[limit]
  const amount = {
    bytes: `${most / MB} MB`,
    expandedBytes: `${most / MB} MB once unpacked`,
    files: `${most} files`,
    rows: `${most.toLocaleString('en')} rows`,
    columns: `${most} columns`,
  }[limit]
  const message = `${what} is too large: the limit is ${amount}. Import it in parts.`
  return refusedAt('files', 413, 'TOO_LARGE', message)
}

export function unreadable(message: string): Refusal {
  return refusedAt('files', 422, 'UNREADABLE_FILE', message)
}
