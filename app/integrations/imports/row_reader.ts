import {
  DATE_ORDERS,
  type DateOrder,
  readDate,
  settleDateOrder,
  type Table,
  type TableField,
  type TableRow,
  today,
} from '#shared'
import type { Findings, Place } from './findings.js'
import type { MatchedTable } from './import_kind.js'

const PLACEHOLDER = /^(-+|–|—|\?+|n\/a|none|null|unknown|tb[acd]|0000-00-00)$/i
const STATED_ORDER = { DMY: /\bdd?[/.-]mm?[/.-]yy/i, MDY: /\bmm?[/.-]dd?[/.-]yy/i }
const FORMULA_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|#{3,})$/

// A spreadsheet shows a long number as 4.47701E+11, and saves it so.
const SHORTENED = /^\d([.,]\d+)?E\+\d+$/i

export function placeOf(row: TableRow): Place {
  return { file: row.table.file, row: row.number }
}

/** A cell's text, unless it is empty or only says so, as "n/a" does. */
export function given(text: string): string | undefined {
  return text && !PLACEHOLDER.test(text) ? text : undefined
}

/** The day and month order of an import, from all its date columns together. */
export function dateOrderOf(tables: Table[], dateFields: string[]): DateOrder {
  const headers = tables.flatMap((table) =>
    dateFields.flatMap((field) => table.headerOf(field) ?? [])
  )
  const [stated, other] = DATE_ORDERS.filter((order) =>
    headers.some((header) => STATED_ORDER[order].test(header))
  )

  return settleDateOrder(
    tables.flatMap(({ file, rows }) =>
      rows.flatMap((row) =>
        dateFields
          .flatMap((field) => row.all(field))
          .map((text) => ({ file, row: row.number, text }))
      )
    ),
    other ? undefined : stated
  )
}

export function describeTable({ file, columns, fields, rows }: Table): MatchedTable {
  const early = rows.slice(0, 50)
  return {
    file,
    fields: Object.entries(fields).map(([name, { label, repeats = false }]) => ({
      name,
      label,
      repeats,
    })),
    columns: columns.map((column, index) => ({
      ...column,
      example: /passw|passc|pwd|\bpin\b/i.test(column.header)
        ? ''
        : (early.find(({ cells }) => cells[index])?.cells[index]?.slice(0, 60) ?? ''),
    })),
  }
}

function faultIn(value: string, { isCode }: TableField): string | undefined {
  if (FORMULA_ERROR.test(value)) return 'This cell holds a spreadsheet’s error, not a value.'
  if (isCode && SHORTENED.test(value))
    return 'A spreadsheet has shortened this number and lost its digits. Format the column as text, and enter it again.'
  return undefined
}

/** Takes rows and values from tables, and reports those that it cannot. */
export class RowReader {
  readonly #year = Number(today().slice(0, 4))

  constructor(
    readonly findings: Findings,
    readonly dateOrder: DateOrder
  ) {}

  /** The rows to import: neither skipped, nor out of line with the header. */
  rowsOf<Name extends string>(table: Table<Name> | undefined): TableRow<Name>[] {
    return (table?.rows ?? []).filter((row) => {
      const place = placeOf(row)
      if (this.findings.skips(place)) return false

      const faulty = table!.columns.filter(({ field, header }, index) => {
        const value = row.cells[index] ?? ''
        const fault = field && faultIn(value, table!.fields[field])
        if (fault) this.findings.problem(place, fault, { column: header, value })
        return fault
      })

      const stray = row.surplus.some(Boolean)
      if (stray) {
        this.findings.problem(
          place,
          'This row has more cells than there are headers. Put quotation marks round any value that holds the separator.'
        )
      } else if (row.surplus.length > 0) {
        this.findings.note(place, 'An empty cell after the last column is ignored.')
      }
      return !stray && faulty.length === 0
    })
  }

  problem<Name extends string>(row: TableRow<Name>, field: Name, message: string): undefined {
    this.findings.problem(placeOf(row), message, {
      column: row.table.headerOf(field),
      value: row.get(field),
    })
  }

  /** A two-digit year is taken to be at most `yearsAhead` from now. */
  readDate(text: string, yearsAhead: number): string | undefined {
    return readDate(text, this.dateOrder, this.#year + yearsAhead)
  }

  date<Name extends string>(row: TableRow<Name>, field: Name, yearsAhead = 20): string | undefined {
    const text = given(row.get(field))
    if (!text) return undefined

    const spelling = this.dateOrder === 'DMY' ? 'day/month/year' : 'month/day/year'
    return (
      this.readDate(text, yearsAhead) ??
      this.problem(row, field, `This is not a real date, read as ${spelling} or YYYY-MM-DD.`)
    )
  }
}
