import { setImmediate } from 'node:timers/promises'
import { conflict, invalid, Refusal, renderLayout, usualPaper } from '#shared'
import { contentOf } from './code_data.js'
import { type Coded, issueCodes } from './issue_codes.js'
import { LABEL_LAYOUT } from './label_layout.js'
import { type LabelKind, STOCKS } from './label_stock.js'
import { qrSvg } from './qr.js'

export const MOST_LABELS = 2000

// Set in parts, a long print takes little memory, and a roll call need not wait for the whole of it.
const SHEETS_AT_ONCE = 4

type Printing = {
  kind: LabelKind
  title: string
  /** The small print on every one. */
  note: string
  records: (Coded & { detail?: string | null })[]
  firstPlace?: number
}

/** Sheets with each record's code. Printing again gives the same code, until it is revoked. */
export async function printLabels(printing: Printing): Promise<Buffer> {
  const { kind, title, note, records, firstPlace = 1 } = printing
  const stock = STOCKS[kind][usualPaper()]
  const places = stock.columns * stock.rows
  if (firstPlace > places) throw invalid('firstPlace', `A sheet has only ${places} ${kind}s.`)
  if (records.length === 0) throw conflict('NOTHING_TO_PRINT', `There are no ${kind}s to print.`)
  if (records.length > MOST_LABELS)
    throw new Refusal(
      413,
      'TOO_MANY_LABELS',
      `At most ${MOST_LABELS} ${kind}s print at once. Choose fewer.`
    )

  const codes = await issueCodes(records)
  const slots = [...Array.from({ length: firstPlace - 1 }, () => undefined), ...records]
  const parts: Buffer[] = []

  for (let first = 0; first < slots.length; first += places * SHEETS_AT_ONCE) {
    const items: object[] = []
    for (const record of slots.slice(first, first + places * SHEETS_AT_ONCE)) {
      const content = record && contentOf(codes.get(record.id)!)
      const qr = content && qrSvg(content, { ecc: kind === 'card' ? 'H' : 'M' })
      items.push(record ? { title: record.title, detail: record.detail ?? '', note, qr } : {})
      // A code takes milliseconds to draw, and other requests must not wait for them all.
      await setImmediate()
    }
    const sheets = { kind, title, stock, items }
    parts.push(await renderLayout(LABEL_LAYOUT, sheets))
  }
  return parts.length === 1 ? parts[0]! : joined(parts)
}

async function joined([first, ...others]: Buffer[]): Promise<Buffer> {
  const { PDFDocument } = await import('@cantoo/pdf-lib')
  const whole = await PDFDocument.load(first!, { updateMetadata: false })
  for (const bytes of others) {
    const part = await PDFDocument.load(bytes)
    for (const page of await whole.copyPages(part, part.getPageIndices())) whole.addPage(page)
  }
  return Buffer.from(await whole.save())
}
