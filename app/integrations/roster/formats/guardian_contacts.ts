import { type ColumnChoice, headerKey, type Table } from '#shared'
import { EMAIL, PHONE, type SpreadsheetField } from './spreadsheet_fields.js'

const PLAIN_HEADERS = [
  ['Email', new RegExp(`^(contact)?(${EMAIL})$`)],
  ['Phone', new RegExp(`^(${PHONE})$`)],
] as const

const NAMES = /^(guardian|secondGuardian|teacher)?((first|last)?name)$/i

/**
 * In "Child, Parent, Mobile, Email" the last two are the parent's. Answers the columns that say
 * whose they are only by following a guardian's name, and that the user has not matched by hand.
 */
export function guardianContacts(
  table: Table<SpreadsheetField>,
  choices: ColumnChoice[] = []
): ColumnChoice[] {
  // Where rows are of several roles, such a column is the row's own.
  if (table.has('role')) return []

  const { file } = table
  const found: ColumnChoice[] = []
  const isFree = (field: SpreadsheetField): boolean =>
    !table.has(field) && !found.some((each) => each.field === field)
  const isChosen = (header: string): boolean =>
    choices.some(
      (each) => (each.file ?? file) === file && each.header.toLowerCase() === header.toLowerCase()
    )
  let lastNamed: string | undefined

  for (const [index, { header, field }] of table.columns.entries()) {
    const named = NAMES.exec(field ?? '')
    if (named) lastNamed = named[1]
    if (lastNamed !== 'guardian' && lastNamed !== 'secondGuardian') continue

    const key = headerKey(table.header.cells[index]!.slice(0, 100))
    const [detail] = PLAIN_HEADERS.find(([, pattern]) => pattern.test(key)) ?? []
    if (!detail || isChosen(header)) continue

    // One address after two names is the family's, which the first guardian keeps.
    const first = table.has('guardianName') || table.has('guardianFirstName')
    const owners = [first ? 'guardian' : lastNamed, lastNamed] as const
    const free = owners.map((owner) => `${owner}${detail}` as const).find(isFree)
    if (free) found.push({ file, header, field: free })
  }
  return found
}
