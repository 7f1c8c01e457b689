import { readFile } from 'node:fs/promises'
import { fileTypeFromFile } from 'file-type'
import { currentActor, invalid, openPdf, publish, Refusal, storeFile, transaction } from '#shared'
import type Worksheet from '../printing/worksheet.js'
import Pile from './pile.js'
import { signalMarkers } from './settle_page.js'
import WorksheetPage from './worksheet_page.js'

const MOST_FILES = 60
const MOST_PAGES = 400
const LARGEST_MB = 100

export type Sent = { path: string; name: string; size: number }

/** Takes all of the files or none, and queues each of their pages. */
export async function uploadPile(worksheet: Worksheet, files: Sent[]): Promise<Pile> {
  if (files.length === 0 || files.length > MOST_FILES)
    throw invalid('files', `Choose from 1 to ${MOST_FILES} files.`)

  const counts: number[] = []
  for (const file of files) counts.push(await naming(file, () => countPages(file)))
  const pageCount = counts.reduce((sum, count) => sum + count)
  if (pageCount > MOST_PAGES)
    throw invalid('files', `That is ${pageCount} pages. Upload at most ${MOST_PAGES} at a time.`)

  return transaction(async () => {
    const worksheetId = worksheet.id
    const pile = new Pile().merge({ worksheetId, pageCount, uploaderId: currentActor().id })
    await pile.saveAs('uploaded')

    const pages: { sourceId: string; sourcePage: number }[] = []
    for (const [index, file] of files.entries()) {
      // A file's own name may be a child's.
      const { id } = await naming(file, () =>
        storeFile(
          { path: file.path, name: 'Pile', field: 'files' },
          { accepts: ['PDF', 'IMAGE'], largestBytes: LARGEST_MB * 2 ** 20, longestSide: 2400 }
        )
      )
      for (let page = 1; page <= counts[index]!; page++)
        pages.push({ sourceId: id, sourcePage: page })
    }
    await WorksheetPage.insertAll(
      pages.map((page, index) => ({ ...page, worksheetId, pileId: pile.id, position: index + 1 }))
    )

    publish('worksheet_pile.queued', { pileId: pile.id })
    await signalMarkers(worksheet)
    return pile
  })
}

/** Before anything is stored, so that a refused pile leaves no bytes behind. */
async function countPages({ path, size }: Sent): Promise<number> {
  if (size > LARGEST_MB * 2 ** 20)
    throw new Refusal(413, 'TOO_LARGE', `A file may be at most ${LARGEST_MB} MB. Scan it in parts.`)

  const { ext = '' } = (await fileTypeFromFile(path).catch(() => undefined)) ?? {}
  if (ext === 'pdf') return (await openPdf(await readFile(path), 'files')).pageCount
  if (['jpg', 'png', 'webp'].includes(ext)) return 1
  throw invalid('files', 'The file must be a PDF, or a JPEG, PNG or WebP picture.')
}

/** A refusal says which of the files it is about. */
function naming<T>({ name }: Sent, work: () => Promise<T>): Promise<T> {
  return work().catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error
    const message = `${name}: ${error.message}`
    throw new Refusal(error.status, error.code, message, [{ field: 'files', message }])
  })
}
