import {
  enumValue,
  isAvailable,
  type Permission,
  type ReachName,
  reachOf,
  registry,
  type Role,
  ROLE_TEMPLATES,
  ROLES,
  type RoleTemplate,
  TEMPLATE_ROLES,
} from '#shared'

export type MatrixRow = {
  name: Permission
  label: string
  module: string
  /** Empty for a role or template that does not hold the permission. */
  reach: Record<Role | RoleTemplate, ReachName[]>
}

/** Each role, highest first, followed by its template. */
const STANDINGS = ROLES.flatMap((role) =>
  [null, ...ROLE_TEMPLATES.filter((template) => TEMPLATE_ROLES[template] === role)].map(
    (roleTemplate) => ({ role, roleTemplate, isGuardian: false })
  )
)

/** Who holds what in the ambient centre, asked of the same function that guards each request. */
export function permissionMatrix(): MatrixRow[] {
  const available = [...registry.permissions].filter(([, grant]) => isAvailable(grant))

  return available.map(([name, grant]) => ({
    name: name as Permission,
    label: grant.label,
    module: registry.owners.get(grant)!.name,
    reach: Object.fromEntries(
      STANDINGS.map((each) => [
        each.roleTemplate ?? each.role,
        reachOf(each, name as Permission).map(enumValue),
      ])
    ) as MatrixRow['reach'],
  }))
}
