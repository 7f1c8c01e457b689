import { unreadable } from '#shared'
import { tooLarge } from '../imports/too_large.js'

const MB = 1024 * 1024

/** Documented in docs/imports.md. */
const LIMITS = {
  bytes: [250 * MB, '250 MB'],
  expandedBytes: [1024 * MB, '1 GB once unpacked'],
  textBytes: [100 * MB, '100 MB of pages and XML'],
  files: [10_000, '10,000 files'],
  items: [10_000, '10,000 items'],
} as const

export const LARGEST_TEXT = 10 * MB

export function requireAtMost(limit: keyof typeof LIMITS, amount: number): void {
  const [most, words] = LIMITS[limit]
  if (amount <= most) return
  const message = `This cartridge is too large: the limit is ${words}. Export the course in parts, or without its videos.`
  throw tooLarge(message)
}

export function requireOneCartridge(sizes: number[]): void {
  if (sizes.length !== 1) throw unreadable('Choose one .imscc file: each makes one course.')
  requireAtMost('bytes', sizes[0]!)
}
