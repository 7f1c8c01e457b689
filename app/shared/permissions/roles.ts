/** Highest rank first. Rank matters only for managing accounts; no role inherits from another. */
export const ROLES = [
  'SUPER_ADMIN',
  'CENTER_ADMIN',
  'CENTER_SUPERVISOR',
  'FINANCE_ADMIN',
  'TEACHER',
  'PARENT',
  'STUDENT',
  'VENDOR',
] as const
export type Role = (typeof ROLES)[number]

export const ROLE_TEMPLATES = ['IT_MANAGER', 'RECEPTIONIST', 'ASSESSOR'] as const
export type RoleTemplate = (typeof ROLE_TEMPLATES)[number]

export const TEMPLATE_ROLES: Record<RoleTemplate, Role> = {
  IT_MANAGER: 'CENTER_ADMIN',
  RECEPTIONIST: 'CENTER_SUPERVISOR',
  ASSESSOR: 'TEACHER',
}

/** A user with a template holds what is granted to the template, and nothing of its role's. */
export type Holder = Exclude<Role, 'SUPER_ADMIN'> | RoleTemplate

/** Which records a permission covers: all, those taught, those of one's children, or one's own. */
export const REACHES = ['centre', 'assigned', 'children', 'own'] as const
export type Reach = (typeof REACHES)[number]
/** As the API spells it. */
export type ReachName = Uppercase<Reach>

export function isFamilyRole(role: Role): boolean {
  return role === 'PARENT' || role === 'STUDENT'
}

export function outranks(role: Role, other: Role): boolean {
  return ROLES.indexOf(role) < ROLES.indexOf(other)
}
