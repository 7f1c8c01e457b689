import { randomUUID } from 'node:crypto'
import { rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import sharp from 'sharp'
import { storeFile } from '#shared'

export const PDF = Buffer.from('%PDF-1.4\n1 0 obj<</Type/Catalog>>endobj\ntrailer<<>>\n%%EOF\n')

export function aPicture(width = 40, height = 20) {
  return sharp({ create: { width, height, channels: 3, background: '#0b6e4f' } })
}

export function formWith(bytes, name = 'logo.png', type = 'image/png') {
  const form = new FormData()
  form.set('file', new Blob([bytes], { type }), name)
  return form
}

/** Stores bytes in a test centre, as an upload would. */
export async function stored(centre, bytes, { name = 'file', ...rules } = {}) {
  const path = join(tmpdir(), randomUUID())
  await writeFile(path, bytes)
  return centre
    .run(() => storeFile({ path, name, field: 'file' }, { accepts: ['IMAGE', 'PDF'], ...rules }))
    .finally(() => rm(path))
}
