import {
  currentActor,
  deleteStoredFile,
  publish,
  storeFile,
  type StoredFile,
  transaction,
} from '#shared'
import { announceShared, refreshScreens } from '../documents/announce.js'
import type Document from '../documents/document.js'
import DocumentVersion from './document_version.js'
import { unlessUnreadable, viewerOf } from './viewer.js'

const THUMBNAIL_PIXELS = 320

export type NewFile = Parameters<typeof storeFile>[0]
type Kept = { file: StoredFile; thumbnail?: StoredFile; pageCount: number }

/**
 * Stores a file and its thumbnail, and removes them if `use` fails. That is slow work, so it is
 * done before any row is locked. A PDF that cannot be read is kept too, but only to be downloaded.
 */
export async function keepUpload<T>(
  upload: NewFile,
  studentId: string | null | undefined,
  use: (kept: Kept) => Promise<T>
): Promise<T> {
  const subjectId = studentId ?? undefined
  const file = await storeFile(upload, { accepts: ['IMAGE', 'PDF', 'OFFICE'], subjectId })
  const kept: Kept = { file, pageCount: 0 }

  try {
    const viewer = await unlessUnreadable(viewerOf(file))
    const bytes = viewer && (await unlessUnreadable(viewer.picture(1, THUMBNAIL_PIXELS)))
    if (viewer && bytes) {
      const made = { bytes, name: `Thumbnail of ${file.name}`, field: upload.field }
      kept.thumbnail = await storeFile(made, { accepts: ['IMAGE'], subjectId })
      kept.pageCount = viewer.pageCount
    }
    return await use(kept)
  } catch (error) {
    for (const each of [kept.file, kept.thumbnail]) if (each) await deleteStoredFile(each)
    throw error
  }
}

/** Records the file as the document's `latestNumber`. */
export async function recordVersion(document: Document, kept: Kept, note?: string): Promise<void> {
  const [documentId, number] = [document.id, document.latestNumber]
  await DocumentVersion.create({
    documentId,
    number,
    fileId: kept.file.id,
    thumbnailId: kept.thumbnail?.id ?? null,
    pageCount: kept.pageCount,
    note: note ?? null,
    authorId: currentActor().id,
  })
  publish('document.version_added', { documentId, number })
}

/** Earlier versions stay, each with its own annotations. */
export function addVersion(found: Document, upload: NewFile, note?: string): Promise<void> {
  found.requireInUse()

  return keepUpload(upload, found.studentId, (kept) =>
    transaction(async () => {
      const document = await found.locked()
      document.requireInUse()
      await document.merge({ latestNumber: document.latestNumber + 1 }).saveAs('version_added')
      await recordVersion(document, kept, note)
      if (document.shared) await announceShared(document, true)
      await refreshScreens(document)
    })
  )
}
