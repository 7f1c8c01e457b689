import { BaseTransformer } from '@adonisjs/core/transformers'
import { type Centre, type CentreData, CentreTransformer, type User } from '#core'
import {
  currentCentre,
  enumValue,
  isFamilyRole,
  isMailConfigured,
  type Permission,
  permissionsOf,
  type ReachName,
  reachOf,
  type Role,
  type RoleTemplate,
} from '#shared'

export type MeData = {
  id: string
  role: Role
  roleTemplate: RoleTemplate | null
  firstName: string
  lastName: string
  name: string
  email: string | null
  username: string | null
  isGuardian: boolean
  /** A super admin working outside their home centre. */
  isSeat: boolean
  /** The app that this role opens on. */
  home: string
  permissions: Permission[]
  reach: Partial<Record<Permission, ReachName[]>>
  centre: CentreData
  mailConfigured: boolean
}

export function homeOf(user: User): string {
  return isFamilyRole(user.role) ? '/' : '/admin'
}

export default class MeTransformer extends BaseTransformer<User> {
  toObject(): MeData {
    const user = this.resource
    const permissions = permissionsOf(user)

    return {
      ...this.pick(user, [
        'id',
        'role',
        'roleTemplate',
        'firstName',
        'lastName',
        'name',
        'email',
        'username',
        'isGuardian',
      ]),
      isSeat: user.seatOfId !== null,
      home: homeOf(user),
      permissions,
      reach: Object.fromEntries(
        permissions.map((name) => [name, reachOf(user, name).map(enumValue)])
      ),
      centre: new CentreTransformer(currentCentre() as Centre).toObject(),
      mailConfigured: isMailConfigured(),
    }
  }
}
