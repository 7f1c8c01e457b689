import { setImmediate as yieldToOthers } from 'node:timers/promises'
import { createUserValidator } from '#core'
import type { FieldProblem } from '#shared'
import type { Findings } from '../../imports/findings.js'
import { type Detail, DETAILS, type Roster, type RosterPerson } from '../roster.js'

const LONGEST_ID = 255
const YIELD_EVERY = 500

/** Holds each person to the rules of the form that adds one by hand. */
export async function checkPeople({ people }: Roster, findings: Findings): Promise<void> {
  for (const [index, person] of people.entries()) {
    if (index % YIELD_EVERY === 0) await yieldToOthers()
    const firstName = person.firstName ?? standInName(person)
    const [error] = await createUserValidator.tryValidate({ ...person, firstName })

    for (const { field, message } of (error?.messages ?? []) as FieldProblem[]) {
      const detail = DETAILS.find((each) => each === field)!
      findings.problem(person.at, message, cellOf(person, detail))
    }
    if ((person.externalId?.length ?? 0) > LONGEST_ID)
      findings.problem(person.at, `An id has at most ${LONGEST_ID} characters.`)
  }
}

export function cellOf(person: RosterPerson, detail: Detail): { column?: string; value?: string } {
  return { column: person.columns[detail], value: person[detail] }
}

/** What to call someone whom the file does not name. A student with a column for it must be named. */
export function standInName({ role, email, username, columns }: RosterPerson): string | undefined {
  if (role === 'STUDENT' && columns.firstName) return undefined
  return (username ?? email)?.split('@')[0] ?? (role === 'PARENT' ? 'Guardian' : undefined)
}
