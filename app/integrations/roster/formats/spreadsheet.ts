import { type ColumnChoice, type Sheet, Table, type TableRow, unreadable } from '#shared'
import { given, placeOf, type RowReader } from '../../imports/row_reader.js'
import { isFooter, noteUnusedColumns } from '../../imports/table_notes.js'
import { type CareNotes, fold, Roster, type RosterPerson, type RosterSource } from '../roster.js'
import { guardianContacts } from './guardian_contacts.js'
import { isCurrent, LEFT_OUT, OTHER_ROLE, personIn, roleFrom } from './people_cells.js'
import { SPREADSHEET_FIELDS, type SpreadsheetField } from './spreadsheet_fields.js'

type Row = TableRow<SpreadsheetField>

const OWN_FIELDS = {
  name: 'name',
  firstName: 'firstName',
  lastName: 'lastName',
  email: 'email',
  username: 'username',
  phone: 'phone',
} as const

const ABOUT_CARE = /allerg|medica|health|dietary|collect|pick.?up/i
const NOTHING_TO_NOTE = /^(no|n|nil|na|none known|no known allergies|nka)\.?$/i

const namesPeople = (table: Table<SpreadsheetField>): boolean =>
  table.has('firstName') || table.has('name')

/** The list that a centre keeps itself: a student on each row, with guardians and cohorts. */
export function spreadsheet(sheets: Sheet[], choices: ColumnChoice[] = []): RosterSource {
  const tables = sheets.map((sheet) => {
    const table = new Table(sheet, SPREADSHEET_FIELDS, choices)
    const implied = guardianContacts(table, choices)
    return implied.length > 0 ? new Table(sheet, table.fields, [...implied, ...choices]) : table
  })
  const headless = tables.find(
    (table) =>
      !namesPeople(table) && table.header.cells.some((cell) => /\w@\w|\d[/.-]\d+[/.-]\d/.test(cell))
  )
  if (headless && !tables.some(namesPeople)) {
    throw unreadable(
      `${headless.file} has no header row. Add one that names each column, as the template does.`
    )
  }

  return {
    format: 'Spreadsheet',
    tables,
    adjustable: true,
    dateFields: ['dateOfBirth', 'startsOn', 'endsOn'],
    read(reader) {
      const roster = new Roster()
      for (const table of tables) {
        const whole = { file: table.file, row: null }
        if (namesPeople(table)) readTable(table, reader, roster)
        else if (tables.some(namesPeople))
          reader.findings.note(whole, 'This has no column of names, and is not imported.')
        else
          reader.findings.problem(whole, 'No column is matched to the first name or the full name.')
      }
      return roster
    },
  }
}

function readTable(table: Table<SpreadsheetField>, reader: RowReader, roster: Roster): void {
  const { findings } = reader
  noteUnusedColumns(table, findings)
  for (const { header, field } of table.columns) {
    if (field || !ABOUT_CARE.test(header)) continue
    findings.note(
      { file: table.file, row: null },
      `“${header}” is imported only if it is matched to Medical notes or Collection notes. Teachers then see it on the register.`
    )
  }
  const cohortsOf = cohortSplitter(table, reader)

  for (const row of reader.rowsOf(table)) {
    const at = placeOf(row)
    const role = row.get('role') ? roleFrom(row.get('role')) : 'STUDENT'

    if (isFooter(row, findings)) continue
    if (!isCurrent(row.get('status'))) findings.note(at, LEFT_OUT)
    else if (!role) findings.note(at, OTHER_ROLE)
    else readRow(row, personIn(row, role, OWN_FIELDS), cohortsOf(row), reader, roster)
  }
}

function readRow(
  row: Row,
  person: RosterPerson,
  cohortNames: string[],
  reader: RowReader,
  roster: Roster
): void {
  const { at } = person
  person.externalId = given(row.get('externalId'))
  roster.people.push(person)
  if (person.role === 'PARENT') return

  const cohorts = cohortNames.map((name) => roster.cohortNamed(name, at))
  if (person.role === 'TEACHER') {
    for (const cohort of cohorts) cohort.teachers.push(person)
    return
  }

  person.dateOfBirth = reader.date(row, 'dateOfBirth', 0)
  person.columns.dateOfBirth = row.table.headerOf('dateOfBirth')
  person.care = {
    medicalNotes: careNote(row, 'medicalNotes'),
    collectionNotes: careNote(row, 'collectionNotes'),
  }
  const span = { startsOn: reader.date(row, 'startsOn'), endsOn: reader.date(row, 'endsOn') }
  for (const cohort of cohorts) roster.enrolments.push({ at, cohort, student: person, ...span })

  for (const which of ['guardian', 'secondGuardian'] as const) {
    const guardian = personIn(row, 'PARENT', {
      name: `${which}Name`,
      firstName: `${which}FirstName`,
      lastName: `${which}LastName`,
      email: `${which}Email`,
      phone: `${which}Phone`,
    })
    if (!(guardian.firstName ?? guardian.lastName ?? guardian.email ?? guardian.phone)) continue
    roster.people.push(guardian)
    roster.guardianships.push({ at, student: person, guardian })
  }

  const teacher = personIn(row, 'TEACHER', { name: 'teacherName', email: 'teacherEmail' })
  if (teacher.firstName?.includes('@'))
    Object.assign(teacher, { email: teacher.firstName, firstName: undefined })
  if (teacher.firstName ?? teacher.email) {
    roster.people.push(teacher)
    for (const cohort of cohorts) cohort.teachers.push(teacher)
  }
}

/** A cell such as "Nuts" or "Yes" means little without its header, so it keeps it. */
function careNote({ table, cells }: Row, field: keyof CareNotes): string {
  const lines = table.indexesOf(field).flatMap((index) => {
    const text = given(cells[index] ?? '')
    if (!text || NOTHING_TO_NOTE.test(text)) return []
    const { header } = table.columns[index]!
    return /^(medical|collection) notes$/i.test(header) ? text : `${header}: ${text}`
  })
  return lines.join('\n')
}

/**
 * Semicolons always separate cohorts. A comma may be part of a name, as in "Maths, Year 7", so it
 * separates only under a plural header, or where a part is also a cohort by itself. A slash, a plus
 * or an "and" is likelier still to be, as in "Year 5/6", so there every part must be one.
 */
function cohortSplitter(
  table: Table<SpreadsheetField>,
  { findings }: RowReader
): (row: Row) => string[] {
  const listed = (row: Row): string[] =>
    row.all('cohort').flatMap((cell) => (given(cell) ?? '').split(/\s*[;|\n]\s*/).filter(Boolean))
  const known = new Set(table.rows.flatMap(listed).map(fold))
  const isPlural = /(cohorts|classes|groups|courses|\(s\))$/i.test(table.headerOf('cohort') ?? '')

  return (row) =>
    listed(row).flatMap((name) => {
      const joined = name.split(/[,/+&]| and /i).map((part) => part.trim())
      if (!name.includes(',') && joined.length > 1) {
        if (!joined.every((part) => known.has(fold(part)))) return name
        findings.note(placeOf(row), 'A cell names several cohorts, and is read as each of them.')
        return joined
      }

      const parts = name.split(/\s*,\s*/).filter(Boolean)
      if (parts.length < 2 || isPlural || parts.some((part) => known.has(fold(part)))) return parts
      findings.note(
        placeOf(row),
        'A cohort’s name has a comma, and is read as one cohort. Separate several with semicolons.'
      )
      return name
    })
}
