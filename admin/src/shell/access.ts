import type { MeData } from '#auth'
import type { Permission } from '#shared'
import { useMe } from '~client/identity'
import type { Gate } from './resource'

/** What a member of staff may do as a guardian belongs in the portal, so it does not count here. */
export function holds(me: MeData, permission: Permission): boolean {
  return me.reach[permission]?.some((reach) => reach !== 'CHILDREN') ?? false
}

export function holdsCentreWide(me: MeData, permission: Permission): boolean {
  return me.reach[permission]?.includes('CENTRE') ?? false
}

export function passes(me: MeData, gate: Gate | undefined): boolean {
  if (typeof gate === 'string') return holds(me, gate)
  return gate?.(me) ?? true
}

export function useHolds(permission: Permission): boolean {
  return holds(useMe(), permission)
}
