import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import drive from '@adonisjs/drive/services/main'
import { conflict } from '#shared'
import type Import from './import.js'
import type { FileOnDisk } from './import_kind.js'
import { withScratchFiles } from './scratch_files.js'

// An upload may hold passwords and other columns that are never stored, so it is kept only while
// its import is open. Its name is never part of a path.

const folderOf = ({ centreId, id }: Import): string => `centres/${centreId}/imports/${id}`

export function uploadKeys(record: Import): string[] {
  return record.fileNames.map((_, index) => `${folderOf(record)}/${index}`)
}

export async function storeUploads(record: Import, files: FileOnDisk[]): Promise<void> {
  for (const [index, { path, size }] of files.entries()) {
    const key = `${folderOf(record)}/${index}`
    await drive.use().putStream(key, createReadStream(path), { contentLength: size })
  }
}

/** Storage may be remote, so `work` is given copies on this machine's disk. */
export function withUploads<T>(
  record: Import,
  work: (files: FileOnDisk[]) => Promise<T>
): Promise<T> {
  return withScratchFiles(async (keep) => {
    const files: FileOnDisk[] = []
    for (const [index, key] of uploadKeys(record).entries()) {
      // A backup holds the record of an open import, and not its files.
      if (!(await drive.use().exists(key))) {
        throw conflict('UPLOAD_GONE', 'The files of this import are gone. Start a new import.')
      }
      const path = await keep(await drive.use().getStream(key))
      files.push({ name: record.fileNames[index]!, size: (await stat(path)).size, path })
    }
    return work(files)
  })
}

export async function deleteUploads(record: Import): Promise<void> {
  await drive.use().deleteAll(folderOf(record))
  await record.merge({ fileNames: [] }).saveAs('files_deleted')
}
