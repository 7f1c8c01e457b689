import type { Table } from '#shared'
import type { Place } from '../imports/findings.js'
import type { RowReader } from '../imports/row_reader.js'

export type RosterRole = 'STUDENT' | 'TEACHER' | 'PARENT'

export const DETAILS = [
  'firstName',
  'lastName',
  'email',
  'username',
  'phone',
  'dateOfBirth',
] as const
export type Detail = (typeof DETAILS)[number]
export type Details = { [Name in Detail]?: string }

export const CARE_NOTES = ['medicalNotes', 'collectionNotes'] as const
export type CareNotes = { [Name in (typeof CARE_NOTES)[number]]?: string }

/** One mention of a person. A file may mention someone on many rows. */
export type RosterPerson = Details & {
  at: Place
  role: RosterRole
  externalId?: string
  blocked?: boolean
  care?: CareNotes
  /** The header that each detail was under. */
  columns: Details
}

export type RosterCohort = {
  at: Place
  name: string
  externalId?: string
  /** Ways to tell it from others of the same name, best first: its school, its code. */
  qualifiers?: string[]
  /** Further rows that name it, in formats where it has no row of its own. */
  alsoAt?: Place[]
  /** The main one first. */
  teachers: RosterPerson[]
}

export type Span = { startsOn?: string; endsOn?: string }
export type Enrolment = Span & { at: Place; cohort: RosterCohort; student: RosterPerson }

/** What every format is read into. */
export class Roster {
  readonly people: RosterPerson[] = []
  readonly cohorts: RosterCohort[] = []
  readonly enrolments: Enrolment[] = []
  readonly guardianships: { at: Place; student: RosterPerson; guardian: RosterPerson }[] = []
  readonly #cohortsByName = new Map<string, RosterCohort>()

  /** A centre's own export is exact: each of its enrolments is one membership, with just those dates. */
  constructor(readonly isExact = false) {}

  /** For formats in which a cohort is only a name. */
  cohortNamed(name: string, at: Place): RosterCohort {
    let cohort = this.#cohortsByName.get(fold(name))
    if (cohort) cohort.alsoAt!.push(at)
    else {
      cohort = { at, name, alsoAt: [], teachers: [] }
      this.#cohortsByName.set(fold(name), cohort)
      this.cohorts.push(cohort)
    }
    return cohort
  }
}

/** Some sheets, recognised as one format. */
export type RosterSource = {
  format: string
  tables: Table[]
  /** Whether the user may match the columns differently. A standard fixes its own. */
  adjustable: boolean
  dateFields: string[]
  read(reader: RowReader): Roster
}

/** Text as it is compared: without regard to case, to spacing, or to the shape of an apostrophe. */
export function fold(text: string | null | undefined): string {
  if (!text) return ''
  return text.normalize('NFC').toLowerCase().replaceAll('’', "'").replaceAll(/\s+/g, ' ')
}
