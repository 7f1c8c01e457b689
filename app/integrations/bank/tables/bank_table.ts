import { type ColumnChoice, readDate, type Sheet, Table } from '#shared'
import type { Findings } from '../../imports/findings.js'
import { BANK_FIELDS, type BankField } from './bank_fields.js'
import { amountIn } from './money_cells.js'

export const isDate = (cell: string): boolean =>
  !/^\d{5}(\.0+)?$/.test(cell) &&
  Boolean(readDate(cell, 'DMY', 2050) ?? readDate(cell, 'MDY', 2050))

const isAmount = (cell: string): boolean => Boolean(amountIn(cell, '.') ?? amountIn(cell, ','))

/** Finds a statement's header. Some banks write none, and their columns are told by what they hold. */
export function bankTable(
  sheet: Sheet,
  findings: Findings,
  choices?: ColumnChoice[]
): Table<BankField> {
  const first = sheet.rows[0]!
  const isEntry =
    first.cells.some(isDate) && first.cells.some((cell) => !isDate(cell) && isAmount(cell))
  const table = new Table<BankField>(sheet, BANK_FIELDS, choices)
  if (!isEntry || (table.has('date') && table.header !== first)) return table

  findings.note(
    { file: sheet.file, row: null },
    'This file has no header row. Check how its columns have been matched.'
  )
  const header = { number: 0, cells: headersFor(sheet.rows) }
  return new Table<BankField>({ ...sheet, rows: [header, ...sheet.rows] }, BANK_FIELDS, choices)
}

/** The amount is named only if it is plain: the first column of numbers, with one in every row. */
function headersFor(rows: Sheet['rows']): string[] {
  const early = rows.slice(0, 200)
  const width = Math.max(...early.map(({ cells }) => cells.length))
  const columns = Array.from({ length: width }, (_, index) =>
    early.flatMap(({ cells }) => cells[index] || [])
  )
  const holds = (cells: string[], test: (cell: string) => boolean): boolean =>
    cells.length > 0 && cells.filter(test).length > cells.length * 0.8

  const date = columns.findIndex((cells) => holds(cells, isDate))
  const amount = columns.findIndex(
    (cells) =>
      !holds(cells, isDate) && holds(cells, isAmount) && cells.some((cell) => /[.,-]/.test(cell))
  )
  return columns.map((cells, index) => {
    if (index === date) return BANK_FIELDS.date.label
    if (index === amount && cells.length === early.length) return BANK_FIELDS.amount.label
    const isText = !holds(cells, isAmount) && !holds(cells, isDate)
    return isText && cells.some((cell) => /\p{L}/u.test(cell)) ? BANK_FIELDS.description.label : ''
  })
}
