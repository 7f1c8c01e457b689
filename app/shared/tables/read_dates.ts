import { DateTime, Info } from 'luxon'
import { isCalendarDate } from '../time/calendar.js'
import { Ambiguity } from './ambiguity.js'

export const DATE_ORDERS = ['DMY', 'MDY'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

export type Cell = { file: string; row: number; text: string }

const TIME = /[T ]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(Z|UTC|[+-]\d\d:?\d\d)?$/i
const WEEKDAY = /^(mon|tues?|wed(nes)?|thur?s?|fri|sat(ur)?|sun)(day)?\.?,? /i
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30)
const MONTH_LANGUAGES = ['en', 'fr', 'de', 'es', 'it', 'pt', 'nl']

let monthNames: string[][] | undefined

/**
 * A date in any usual spelling, as `YYYY-MM-DD`; nothing if it is not one. A two-digit year is the
 * latest that is not after `latestYear`.
 */
export function readDate(text: string, order: DateOrder, latestYear: number): string | undefined {
  if (text.length > 60) return undefined
  const parts = partsOf(text.normalize('NFKC').replace(TIME, '').replace(WEEKDAY, ''), order)
  if (!parts) return undefined

  const [year, month, day] = parts
  const fullYear = year.length === 2 ? latestYear - ((latestYear - Number(year)) % 100) : year
  const date = `${fullYear}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
  return isCalendarDate(date) ? date : undefined
}

/**
 * The order that the dates themselves prove, or else the one that a header has `stated`. Failing
 * both, or if the dates disagree, the user is asked.
 */
export function settleDateOrder(cells: Iterable<Cell>, stated?: DateOrder): DateOrder {
  const proof: Partial<Record<DateOrder, Cell>> = {}
  const seen = new Set<string>()
  let doubtful: Cell | undefined

  for (const cell of cells) {
    if (seen.has(cell.text)) continue
    seen.add(cell.text)
    const [dmy, mdy] = DATE_ORDERS.map((order) => readDate(cell.text, order, 2050))
    if (dmy === mdy) continue
    if (dmy && mdy) doubtful ??= cell
    else proof[dmy ? 'DMY' : 'MDY'] ??= cell
  }

  if (proof.DMY && proof.MDY) {
    const message = `The dates disagree: "${proof.DMY.text}" has the day first, and "${proof.MDY.text}" the month.`
    throw whichOrder(doubtful ?? proof.MDY, message)
  }
  if (doubtful && !proof.DMY && !proof.MDY) {
    if (stated) return stated
    throw whichOrder(
      doubtful,
      `Every date, such as "${doubtful.text}", fits both day/month and month/day.`
    )
  }
  return proof.MDY ? 'MDY' : 'DMY'
}

function whichOrder({ file, row, text }: Cell, message: string): Ambiguity {
  const choices = DATE_ORDERS.map((value) => {
    const date = readDate(text, value, new Date().getFullYear() + 10)
    return {
      value,
      label: value === 'DMY' ? 'Day first' : 'Month first',
      example: `${text} is ${date ? DateTime.fromISO(date, { locale: 'en' }).toFormat('d MMMM yyyy') : 'not a date'}`,
    }
  })
  return new Ambiguity('dateOrder', { file, row }, message, choices)
}

type Parts = [year: string, month: string, day: string]

function partsOf(text: string, order: DateOrder): Parts | undefined {
  // A date cell that has lost its format shows as a count of days.
  if (/^\d{5}(\.0+)?$/.test(text)) {
    return new Date(SPREADSHEET_EPOCH + Number(text) * 86_400_000)
      .toISOString()
      .split(/[-T]/, 3) as Parts
  }
  if (/^\d{8}$/.test(text)) return [text.slice(0, 4), text.slice(4, 6), text.slice(6)]

  const words = text
    .toLowerCase()
    .replaceAll(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b(?!\p{L})|[年月日년월일]/gu, ' ')
    .match(/\d+|\p{L}+/gu)
  if (words?.length !== 3) return undefined

  const [first, second, third] = words as Parts
  if (/^\d{4}$/.test(first)) return [first, monthOf(second), third]
  if (!/^(\d\d){1,2}$/.test(third)) return undefined

  const isMonthFirst = /\D/.test(first) || (!/\D/.test(second) && order === 'MDY')
  return isMonthFirst ? [third, monthOf(first), second] : [third, monthOf(second), first]
}

/** A month's number from its name, or from the start of one that no other month shares. */
function monthOf(word: string): string {
  if (/^\d/.test(word) || word.length < 3) return word
  monthNames ??= MONTH_LANGUAGES.map((locale) => Info.months('long', { locale }))

  const fitting = monthNames.flatMap((names) =>
    names.flatMap((name, index) => (name.toLowerCase().startsWith(word) ? [index + 1] : []))
  )
  return new Set(fitting).size === 1 ? String(fitting[0]) : word
}
