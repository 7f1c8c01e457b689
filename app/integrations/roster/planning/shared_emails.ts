import type { Findings } from '../../imports/findings.js'
import { fold, type Roster, type RosterPerson } from '../roster.js'

export const SHARED_WITH_STUDENT =
  'A student’s e-mail address is someone else’s too, so the student signs in with a username.'

/**
 * An address signs in to one account, but families share theirs. It stays with the adult, and
 * between two guardians of one child, with the first.
 */
export function settleSharedEmails({ people, guardianships }: Roster, findings: Findings): void {
  const drop = (person: RosterPerson, message: string): void => {
    person.email = undefined
    findings.note(person.at, message)
  }

  for (const [email, sharing] of Map.groupBy(people, (person) => fold(person.email))) {
    const students = sharing.filter(({ role }) => role === 'STUDENT')
    const distinct = new Set(
      students.map(({ firstName, externalId }) => `${fold(firstName)}:${externalId}`)
    )
    if (email && (distinct.size > 1 || students.length < sharing.length)) {
      for (const student of students) drop(student, SHARED_WITH_STUDENT)
    }
  }

  for (const links of Map.groupBy(guardianships, ({ student }) => student).values()) {
    const holders = new Map<string, RosterPerson>()
    for (const { guardian } of links.filter((link) => link.guardian.email)) {
      const holder = holders.get(fold(guardian.email))
      if (!holder) holders.set(fold(guardian.email), guardian)
      else if (guardian.firstName && fold(holder.firstName) !== fold(guardian.firstName)) {
        drop(
          guardian,
          'Two guardians share an e-mail address. The first keeps it, and the second signs in with a username.'
        )
      }
    }
  }
}
