import { headerKey, type TableRow } from '#shared'
import { given, placeOf } from '../../imports/row_reader.js'
import type { Detail, RosterPerson, RosterRole } from '../roster.js'

const ROLE_WORDS: Record<RosterRole, RegExp> = {
  STUDENT: /^(student|pupil|learner|child)$/,
  TEACHER:
    /^((editing|nonediting|substitute|lead|co)?teacher|tutor|professor|instructor|lecturer|faculty|substitute)$/,
  PARENT: /^(parent|(legal)?guardian|parentguardian|mother|father|carer)$/,
}
const NOT_CURRENT =
  /^(tobedeleted|inactive|deleted|archived|withdrawn|left|former|graduated|cancell?ed)$/
const TITLE = /^(mr|mrs|ms|miss|mx|dr|prof)\.?$/i
const PARTICLE =
  /^(van|von|de|del|della|der|den|di|da|dos|du|la|le|al|el|bin|binti|ibn|ter|st\.?)$/i
const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i

export const OTHER_ROLE =
  'Only students, teachers and guardians are imported. Add other staff by hand.'
export const LEFT_OUT =
  'Rows marked as inactive or deleted are left out. An import removes nothing.'

/** Nothing for any other role, so that no file can make an admin. */
export function roleFrom(word: string): RosterRole | undefined {
  return (Object.keys(ROLE_WORDS) as RosterRole[]).find((role) =>
    ROLE_WORDS[role].test(headerKey(word))
  )
}

export function isCurrent(status: string): boolean {
  return !NOT_CURRENT.test(headerKey(status))
}

/** "Okafor, Ada" or "Ada van der Berg". A one-word name is a first name. */
function splitName(name: string): { firstName: string; lastName?: string } {
  const [before = '', after, ...more] = name.split(/\s*,\s*/)
  if (before && after && more.length === 0 && !SUFFIX.test(after))
    return { firstName: after, lastName: before }

  const words = name.split(' ')
  if (words.length > 2 && TITLE.test(words[0]!)) words.shift()
  if (words.length === 1) return { firstName: name }

  let start = words.length - (words.length > 2 && SUFFIX.test(words.at(-1)!) ? 2 : 1)
  while (start > 1 && PARTICLE.test(words[start - 1]!)) start -= 1
  return { firstName: words.slice(0, start).join(' '), lastName: words.slice(start).join(' ') }
}

/** Which of a table's fields holds each detail of one person. */
export type PersonFields<Name> = { [Key in Exclude<Detail, 'dateOfBirth'> | 'name']?: Name }

export function personIn<Name extends string>(
  row: TableRow<Name>,
  role: RosterRole,
  fields: PersonFields<Name>
): RosterPerson {
  const person: RosterPerson = { at: placeOf(row), role, columns: {} }

  for (const [key, field] of Object.entries(fields) as [keyof PersonFields<Name>, Name][]) {
    if (key === 'name' || !row.table.has(field)) continue
    person.columns[key] = row.table.headerOf(field)
    const text = row.get(field).replaceAll('\n', ' ')
    person[key] = key === 'lastName' && text === 'Null' ? text : given(text)
  }
  person.email &&= person.email.replace(/^mailto:|^.*<(?=[^<>]+>$)/i, '').replace(/>$/, '')

  const whole = fields.name && given(row.get(fields.name).replaceAll('\n', ' '))
  if (fields.name) person.columns.firstName ??= row.table.headerOf(fields.name)
  if (whole && !person.firstName) {
    // Beside a surname column, "Name" is the first name, or else the whole name again.
    const { lastName } = person
    if (!lastName) Object.assign(person, splitName(whole))
    else if (whole.startsWith(`${lastName},`)) person.firstName = splitName(whole).firstName
    else
      person.firstName = whole.endsWith(` ${lastName}`)
        ? whole.slice(0, -lastName.length - 1)
        : whole
  }
  return person
}
