import { type CareDetails, LONGEST_CARE_NOTE, withoutContactsOf } from '#core'
import type { Findings } from '../../imports/findings.js'
import { CARE_NOTES, type CareNotes, fold, type Roster } from '../roster.js'
import type { Entry } from './directory.js'
import type { PeoplePlan } from './plan_people.js'

/** Fills notes that are empty. One that the centre holds may be newer than the file, and is kept. */
export function planCareNotes(
  roster: Roster,
  people: PeoplePlan,
  stored: CareDetails[],
  findings: Findings
): Map<Entry, CareNotes> {
  const storedFor = new Map(stored.map((care) => [care.studentId, care]))
  const planned = new Map<Entry, CareNotes>()

  for (const person of roster.people) {
    const student = people.entries.get(person)
    if (student?.role !== 'STUDENT') continue

    for (const part of CARE_NOTES) {
      const given = person.care?.[part]
      if (!given) continue
      if (!people.rights.careNotes) {
        findings.note(
          person.at,
          'You may not change care details, so medical and collection notes are left out. A centre admin can import the file again for them.'
        )
        continue
      }

      const guardians = [...student.guardians].map(({ details }) => details)
      const text = withoutContactsOf(guardians, given)
      const held = storedFor.get(student.user?.id ?? '')?.[part] ?? planned.get(student)?.[part]

      if (text.length > LONGEST_CARE_NOTE)
        findings.problem(person.at, `A care note has at most ${LONGEST_CARE_NOTE} characters.`)
      else if (!held) {
        planned.set(student, { ...planned.get(student), [part]: text })
        if (text !== given)
          findings.note(
            person.at,
            'Every guardian can read a care note, so a guardian’s phone or e-mail in one is hidden.'
          )
      } else if (fold(held) !== fold(text))
        findings.note(
          person.at,
          'This student has a different medical or collection note already, which is kept. Compare the two on their page.'
        )
    }
  }
  return planned
}
