// Who should hold what, written in `features/` from the product's specification of roles. Never fill
// it in from the code or docs/permissions.md: it is the second opinion that they are checked against.
//
//   *  the whole centre    a  assigned    c  children    o  own    -  not held
//
// A super admin holds every permission, centre-wide.

import { FEATURES } from './features.js'

export const HOLDERS = [
  'CENTER_ADMIN',
  'CENTER_SUPERVISOR',
  'FINANCE_ADMIN',
  'TEACHER',
  'PARENT',
  'STUDENT',
  'IT_MANAGER',
  'RECEPTIONIST',
  'ASSESSOR',
  'VENDOR',
]

const TABLE = FEATURES.map(({ permissions = '' }) => permissions).join('\n')

const REACH = { '*': 'CENTRE', 'a': 'ASSIGNED', 'c': 'CHILDREN', 'o': 'OWN' }

const ROWS = TABLE.split('\n')
  .map((line) => line.trim().split(/\s+/))
  .filter(([first]) => first && first !== '#')

export const TABLED_PERMISSIONS = ROWS.map(([name]) => name)

/** Each permission that a role or template should hold, with its reach. */
export function expectedReach(holder) {
  const held = ROWS.map(([name, ...cells]) => [
    name,
    holder === 'SUPER_ADMIN' ? '*' : cells[HOLDERS.indexOf(holder)],
  ]).filter(([, cell]) => cell !== '-')

  return Object.fromEntries(held.map(([name, cell]) => [name, [...cell].map((key) => REACH[key])]))
}
