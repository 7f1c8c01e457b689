import { deleteStoredFile, storeFile, StoredFile } from '#shared'
import { sharpOf } from '../paper/open_pages.js'
import WorksheetPage from './worksheet_page.js'

const THUMBNAIL_SIDE = 480
const FILE_COLUMNS = ['sourceId', 'fileId', 'thumbnailId'] as const

export function storePicture(
  jpeg: Uint8Array,
  name: string,
  subjectId?: string
): Promise<StoredFile> {
  const upload = { bytes: Buffer.from(jpeg), name: `${name}.jpg`, field: 'files' }
  return storeFile(upload, { accepts: ['IMAGE'], subjectId })
}

export async function storeThumbnail(jpeg: Uint8Array): Promise<StoredFile> {
  const { image } = await sharpOf(jpeg)
  const small = await image.resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, { fit: 'inside' }).toBuffer()
  return storePicture(small, 'Thumbnail')
}

export function fileIdsOf(page: WorksheetPage): string[] {
  return FILE_COLUMNS.flatMap((column) => page[column] ?? [])
}

/** Saves a change, and deletes the files that it leaves unused: a pile goes with its last page. */
export async function changePage(
  page: WorksheetPage,
  changes: Parameters<WorksheetPage['merge']>[0]
): Promise<void> {
  const before = fileIdsOf(page)
  await page.merge(changes).save()
  await deleteUnused(before)
}

export async function deletePages(pages: WorksheetPage[]): Promise<void> {
  const ids = pages.map(({ id }) => id)
  await WorksheetPage.query().whereRaw('id = any(?)', [ids]).delete()
  await deleteUnused(pages.flatMap(fileIdsOf))
}

async function deleteUnused(fileIds: string[]): Promise<void> {
  const unused = StoredFile.query().whereRaw('id = any(?)', [fileIds])
  for (const column of FILE_COLUMNS)
    unused.whereNotIn('id', WorksheetPage.query().select(column).whereIn(column, fileIds))
  for (const file of await unused) await deleteStoredFile(file)
}
