import { currentUser, type Person, person, type User, UserPolicy } from '#core'
import { lockInCentre, now, transaction } from '#shared'
import AccountLink from '../links/account_link.js'
import { type InvitationData, invite } from './invite.js'

/** Students are let in one at a time, by consent and a sign-in card. */
export const INVITED_ROLES = ['PARENT', 'TEACHER'] as const
type InvitedRole = (typeof INVITED_ROLES)[number]

const MOST_AT_ONCE = 200

/** Those of one role who have no password. The `invited` have a link that still works. */
export type InviteesData = { role: InvitedRole; uninvited: number; invited: number }

export type InvitationsData = {
  invitations: (InvitationData & { user: Person })[]
  /** How many more were due than one request invites. */
  remaining: number
}

export async function countInvitees(): Promise<InviteesData[]> {
  const counts = []
  for (const role of INVITED_ROLES) {
    const { uninvited, invited } = await invitees(role)
    counts.push({ role, uninvited: uninvited.length, invited: invited.length })
  }
  return counts
}

/** With `again`, also replaces the links that have not been used, the oldest first. */
export function inviteEveryone(role: InvitedRole, again = false): Promise<InvitationsData> {
  return transaction(async () => {
    // Or a second click would void the links that the first had just sent.
    await lockInCentre('invitations')
    const { uninvited, invited } = await invitees(role)
    const due = again ? [...uninvited, ...invited] : uninvited

    const invitations = []
    for (const user of due.slice(0, MOST_AT_ONCE))
      invitations.push({ user: person(user), ...(await invite(user)) })
    return { invitations, remaining: due.length - invitations.length }
  })
}

async function invitees(role: InvitedRole): Promise<{ uninvited: User[]; invited: User[] }> {
  const policy = new UserPolicy()
  const found = await UserPolicy.reachableBy(currentUser())
    .where({ role })
    .whereNull('passwordHash')
    .orderBy(['firstName', 'lastName', 'id'])
  const users = new Map(
    found
      .filter((user) => user.isActive && policy.invite(currentUser(), user))
      .map((user) => [user.id, user])
  )
  const links = await AccountLink.query()
    .where('purpose', 'INVITATION')
    .where('expiresAt', '>', now())
    .orderBy('expiresAt')

  const invited = new Set(
    links.flatMap((link) => {
      const user = users.get(link.userId)
      return user && stillWorks(link, user) ? user : []
    })
  )
  return {
    uninvited: [...users.values()].filter((user) => !invited.has(user)),
    invited: [...invited],
  }
}

function stillWorks({ loginVersion, email }: AccountLink, user: User): boolean {
  const isTheirAddress = !email || email.toLowerCase() === user.email?.toLowerCase()
  return isTheirAddress && loginVersion === user.loginVersion
}
