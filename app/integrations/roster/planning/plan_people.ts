import type { Findings } from '../../imports/findings.js'
import { type Detail, DETAILS, fold, type Roster, type RosterPerson } from '../roster.js'
import type { CentreRecords } from './centre_records.js'
import { cellOf, standInName } from './check_people.js'
import { Directory, Entry } from './directory.js'
import type { ImporterRights } from './importer_rights.js'
import { recognise } from './recognise.js'
import { settleSharedEmails, SHARED_WITH_STUDENT } from './shared_emails.js'

export type PlannedGuardianship = { student: Entry; guardian: Entry }

/** Works out who each mention is, and what their account will say. */
export class PeoplePlan {
  readonly entries = new Map<RosterPerson, Entry>()
  readonly guardianships: PlannedGuardianship[] = []
  readonly #directory: Directory

  constructor(
    roster: Roster,
    records: CentreRecords,
    readonly rights: ImporterRights,
    readonly findings: Findings
  ) {
    this.#directory = new Directory(records)
    settleSharedEmails(roster, findings)
    const guardiansOf = Map.groupBy(roster.guardianships, ({ student }) => student)
    const childrenOf = Map.groupBy(roster.guardianships, ({ guardian }) => guardian)
    const withRole = (role: string): RosterPerson[] =>
      roster.people.filter((person) => person.role === role)

    // Teachers come first, so that one who is also a parent has a teacher's account.
    for (const teacher of withRole('TEACHER')) this.#place(teacher)
    for (const student of withRole('STUDENT')) {
      const links = guardiansOf.get(student) ?? []
      const entry = this.#place(
        student,
        links.map(({ guardian }) => guardian)
      )
      for (const { at, guardian } of entry ? links : []) {
        const found = this.entries.get(guardian) ?? this.#place(guardian, [], [entry!])
        if (found) this.#link(at, entry!, found)
      }
    }
    for (const parent of withRole('PARENT')) if (!childrenOf.has(parent)) this.#place(parent)
    for (const { at, student } of roster.guardianships) {
      if (student.role !== 'STUDENT') findings.problem(at, 'Only a student can have guardians.')
    }
  }

  get people(): Entry[] {
    return [...new Set(this.entries.values())]
  }

  #place(
    person: RosterPerson,
    guardians: RosterPerson[] = [],
    children: Entry[] = []
  ): Entry | undefined {
    const { findings } = this
    const [holder] = this.#directory.having('email', person.email)
    if (person.role === 'STUDENT' && holder && holder.role !== 'STUDENT') {
      person.email = undefined
      findings.note(person.at, SHARED_WITH_STUDENT)
    }

    const { entry: known, doubt } = recognise(person, { guardians, children }, this.#directory)
    if (doubt) return void findings.problem(person.at, doubt.message, cellOf(person, doubt.detail))
    if (known?.user?.archivedAt) {
      return void findings.note(
        person.at,
        'This person has been archived, and is left out. Restore them to import them.'
      )
    }
    if (!known && !this.rights.roles.includes(person.role)) {
      return void findings.problem(
        person.at,
        'You may not create a teacher’s account. Ask a centre admin.'
      )
    }

    const entry = known ?? new Entry(person.role)
    entry.mention ??= person
    if (!known || (entry.role === person.role && this.rights.roles.includes(person.role)))
      this.#update(entry, person)
    else if (entry.user)
      findings.note(person.at, 'This is a member of staff already. Their account is not changed.')

    if (person.externalId && !entry.fileId) {
      entry.fileId = { value: person.externalId, isNew: !entry.externalIds.has(person.externalId) }
      entry.externalIds.add(person.externalId)
    }
    this.#directory.index(entry)
    this.entries.set(person, entry)
    return entry
  }

  /** An empty cell never empties a detail. */
  #update(entry: Entry, person: RosterPerson): void {
    const { details, stated } = entry
    const isSameName =
      fold(`${person.firstName} ${person.lastName ?? ''}`.trim()) === fold(entry.name)
    // Parents share an address, so another first name beside it is likelier a partner than a change.
    const isPartner =
      person.role !== 'STUDENT' &&
      entry.user &&
      !person.externalId &&
      fold(person.firstName) !== fold(details.firstName)

    for (const detail of DETAILS) {
      const value = person[detail]
      if (!value) continue
      const isName = detail === 'firstName' || detail === 'lastName'

      if (fold(value) === fold(details[detail]) || (isName && isSameName)) stated.add(detail)
      else if (stated.has(detail))
        this.findings.note(
          person.at,
          'An earlier row gives this person different details. Those are used.'
        )
      else if (isPartner && details[detail])
        this.findings.note(
          person.at,
          'The centre has this e-mail address under another name, which is kept.'
        )
      else if (this.#maySet(detail, entry, person)) {
        details[detail] = value
        stated.add(detail)
      }
    }

    if (!details.firstName) {
      details.firstName = standInName(person)
      this.findings.note(
        person.at,
        'This person has no first name in the file, and is given a stand-in. Correct it afterwards.'
      )
    }
  }

  #maySet(detail: Detail, entry: Entry, person: RosterPerson): boolean {
    if (detail !== 'email' && detail !== 'username') return true

    if (this.#directory.having(detail, person[detail]).some((other) => other !== entry)) {
      this.findings.problem(
        person.at,
        'Someone else has this already. Correct it, or leave it empty.',
        cellOf(person, detail)
      )
      return false
    }
    // Whoever controls an account's address can take the account over.
    if (entry.user?.passwordHash) {
      this.findings.note(
        person.at,
        'This person signs in already, so their e-mail address and username are not changed.'
      )
      return false
    }
    return true
  }

  #link(at: RosterPerson['at'], student: Entry, guardian: Entry): void {
    if (student.guardians.has(guardian)) return
    if (guardian.role === 'STUDENT') this.findings.problem(at, 'A student cannot be a guardian.')
    else if (guardian.user && guardian.user.id === this.rights.limitedUserId) {
      this.findings.problem(at, 'Ask a centre admin to make you a guardian.')
    } else {
      student.guardians.add(guardian)
      this.guardianships.push({ student, guardian })
    }
  }
}
