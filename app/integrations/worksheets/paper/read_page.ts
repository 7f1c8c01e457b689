import { type PageImage, RestingThread } from '#shared'
import type { Reading } from './examine_page.js'

const LONGEST_MS = 120_000

const thread = new RestingThread('reader_thread', import.meta.url, 15_000)

/** Reads a picture file or a PDF's page. */
export function readPage(scan: Uint8Array | PageImage): Promise<Reading> {
  return thread.takeTurn(async ({ ask }) => {
    // sharp's libraries would be unloaded with the thread, were it the first to load them.
    await import('sharp')
    return ask<Reading>(scan, AbortSignal.timeout(LONGEST_MS))
  })
}
