import config from '#config/files'
import { notFound, type Refusal, refusedAt } from '../http/refusals.js'
import { askReader, UnreadablePdf } from './reader.js'
import type { Answers, PageImage, PageSize, Question } from './reader_thread.js'

const LONGEST_SIDE = 5000

/** Pages count from 1. There is nothing to close. */
export type OpenPdf = {
  pageCount: number
  pageSizes(): Promise<PageSize[]>
  /** Scaled up or down until its longer side has `longestSide` pixels. */
  image(page: number, options: { longestSide: number; grey?: boolean }): Promise<PageImage>
  text(page: number): Promise<string>
}

/** Here and on any page, a PDF that cannot be read is refused with a 422 at `field`. */
export async function openPdf(bytes: Uint8Array, field = 'file'): Promise<OpenPdf> {
  const refusal = (code: string, message: string): Refusal => refusedAt(field, 422, code, message)
  const ask = <Q extends Question>(question: Q): Promise<Answers[Q['ask']]> =>
    askReader(bytes, question).catch((error: unknown) => {
      throw error instanceof UnreadablePdf ? refusal(...explain(error.message)) : error
    })

  const pageCount = await ask({ ask: 'count' })
  if (pageCount < 1) throw refusal(...explain('no pages'))
  if (pageCount > config.mostPdfPages) {
    const message = `This PDF has ${pageCount} pages. Split it into parts of at most ${config.mostPdfPages}.`
    throw refusal('PDF_TOO_LONG', message)
  }

  const existing = (page: number): number => {
    if (Number.isInteger(page) && page >= 1 && page <= pageCount) return page
    throw notFound('The PDF has no such page.')
  }
  return {
    pageCount,
    pageSizes: () => ask({ ask: 'sizes' }),
    image: async (page, { longestSide, grey = false }) =>
      ask({
        ask: 'image',
        page: existing(page),
        longestSide: Math.min(longestSide, LONGEST_SIDE),
        grey,
      }),
    text: async (page) => tidy(await ask({ ask: 'text', page: existing(page) })),
  }
}

function explain(problem: string): [code: string, message: string] {
  if (/password|security/i.test(problem)) {
    return ['PDF_PROTECTED', 'This PDF needs a password. Save a copy without one, and use that.']
  }
  if (problem === 'timeout') {
    return [
      'PDF_TOO_COMPLEX',
      'This PDF takes too long to read. Print it to a new PDF, and use that.',
    ]
  }
  return ['PDF_DAMAGED', 'This PDF is damaged and cannot be read. Scan or save it again.']
}

/** PDFium marks a word that is split over two lines with U+FFFE, and PostgreSQL cannot store NUL. */
function tidy(text: string): string {
  return text
    .toWellFormed()
    .replaceAll(/[\r\uFFFE]/gu, '')
    .replaceAll(/[^\P{Cc}\n]/gu, ' ')
}
