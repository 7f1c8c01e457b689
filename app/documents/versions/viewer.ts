import { buffer } from 'node:stream/consumers'
import { fileData, openPdf, readStoredFile, Refusal, type StoredFile } from '#shared'
import { annotatedPdf, annotatedPictures } from '../annotations/annotated_copy.js'
import type { Annotation } from '../annotations/annotation.js'
import { pdfPageAsJpeg, pictureAsJpeg } from '../annotations/page_picture.js'

/** A PDF and a picture, treated alike. */
export type Viewer = {
  pageCount: number
  picture(page: number, longestSide?: number): Promise<Buffer>
  text(page: number): Promise<string>
  annotatedCopy(byPage: Map<number, Annotation[]>, title: string): Promise<Buffer>
}

const KEEP_MS = 20_000

// Pages are asked for in runs, so the last file is kept for a moment. A stored file never changes.
let last: { id: string; viewer: Promise<Viewer | null>; expiry: NodeJS.Timeout } | undefined

/** `null` for a kind of file that has no pages to show. */
export function viewerOf(file: StoredFile): Promise<Viewer | null> {
  if (last?.id === file.id) return last.viewer

  clearTimeout(last?.expiry)
  const forget = (): void => void (last?.id === file.id && (last = undefined))
  last = { id: file.id, viewer: open(file), expiry: setTimeout(forget, KEEP_MS).unref() }
  last.viewer.catch(forget)
  return last.viewer
}

async function open(file: StoredFile): Promise<Viewer | null> {
  const { kind } = fileData(file)
  if (kind !== 'PDF' && kind !== 'IMAGE') return null
  const bytes = await buffer(await readStoredFile(file))

  if (kind === 'IMAGE') {
    return {
      pageCount: 1,
      picture: (_, longestSide) => pictureAsJpeg(bytes, longestSide),
      text: async () => '',
      annotatedCopy: (byPage, title) =>
        annotatedPictures([{ picture: bytes, annotations: byPage.get(1) ?? [] }], title),
    }
  }

  const pdf = await openPdf(bytes)
  return {
    pageCount: pdf.pageCount,
    picture: (page, longestSide) => pdfPageAsJpeg(pdf, page, longestSide),
    text: pdf.text,
    annotatedCopy: (byPage, title) => annotatedPdf(bytes, byPage, title),
  }
}

export function unlessUnreadable<T>(reading: Promise<T>): Promise<T | null> {
  return reading.catch((error: unknown) => {
    if (error instanceof Refusal && error.code.startsWith('PDF_')) return null
    throw error
  })
}
