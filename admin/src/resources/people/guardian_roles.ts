import type { Role } from '#shared'

/** For pickers of a guardian, who may also work at the centre. */
export const GUARDIAN_ROLES: Role[] = [
  'PARENT',
  'TEACHER',
  'FINANCE_ADMIN',
  'CENTER_SUPERVISOR',
  'CENTER_ADMIN',
]
