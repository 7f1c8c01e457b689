import { type User, UserPolicy } from '#core'
import { can, currentContext } from '#shared'
import type { RosterRole } from '../roster.js'

/** An import does nothing that the person importing could not do by hand. An operator may do all. */
export type ImporterRights = {
  roles: RosterRole[]
  cohorts: boolean
  careNotes: boolean
  limitedUserId?: string
}

export function importerRights(): ImporterRights {
  const roles: RosterRole[] = ['STUDENT', 'TEACHER', 'PARENT']
  const user = currentContext()?.actor as User | undefined
  if (!user) return { roles, cohorts: true, careNotes: true }

  return {
    roles: roles.filter(
      (role) => new UserPolicy().grant(user, { role, roleTemplate: null }).authorized
    ),
    cohorts: can(user, 'cohorts.manage') && can(user, 'memberships.manage'),
    careNotes: can(user, 'careDetails.update'),
    limitedUserId: user.roleTemplate ? user.id : undefined,
  }
}
