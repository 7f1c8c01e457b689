import { User } from '#core'
import { can, currentCentre, type Query, sql, withinReach } from '#shared'
import Ticket from './ticket.js'
import TicketComment from './ticket_comment.js'

/**
 * Whether a row of `tickets` is kept from a user whatever their role: a complaint about them, or
 * what another guardian of their child raised as a guardian.
 */
function hiddenFrom(userId: string): string {
  // The subquery names nothing of the ticket, so that it runs once and not for every row.
  return `((tickets.concerns_id = ${userId} or (tickets.requester_id, tickets.student_id is not null) in (
    select other.id, about_student from guardianships as mine
    join guardianships as theirs using (centre_id, student_id)
    join users as other on other.id = theirs.guardian_id
    join (values (true), (false)) as kinds (about_student) on about_student or other.role = 'PARENT'
    where mine.centre_id = :centreId and mine.guardian_id = ${userId} and other.id <> ${userId}
  )) is true)`
}

// Only the first condition can use an index. It must hold wherever `hiddenFrom` does.
const HIDDEN_OR_OWN = `tickets.centre_id = :centreId and (tickets.concerns_id = :viewerId
  or tickets.requester_id = any(array(
    select theirs.guardian_id from guardianships as mine
    join guardianships as theirs using (centre_id, student_id)
    where mine.centre_id = :centreId and mine.guardian_id = :viewerId) || (:viewerId)::uuid))`

/** The hidden tickets, their comments and files, and the notes on the viewer's own tickets. */
export const CONCEALED = [
  `select id from tickets where ${HIDDEN_OR_OWN} and ${hiddenFrom(':viewerId')}`,
  `select unnest(array[said.id, said.file_id]) from tickets
   join ticket_comments as said on said.centre_id = :centreId and said.ticket_id = tickets.id
   where ${HIDDEN_OR_OWN}
     and (${hiddenFrom(':viewerId')} or (said.internal and tickets.requester_id = :viewerId))`,
]

export function reachableTickets(user: User): Query<typeof Ticket> {
  return withinReach(Ticket.query(), user, 'tickets.read', {
    own: (query) => query.where('requesterId', user.id),
  }).whereRaw(`not ${hiddenFrom(':viewerId')}`, { viewerId: user.id, centreId: currentCentre().id })
}

/** Someone who runs the help desk is still only the requester of their own ticket. */
export function seesNotes(user: User, ticket: Ticket): boolean {
  return can(user, 'tickets.manage') && ticket.requesterId !== user.id
}

export function commentsSeenBy(user: User, ticket: Ticket): Query<typeof TicketComment> {
  return TicketComment.query()
    .where('ticketId', ticket.id)
    .if(!seesNotes(user, ticket), (query) => query.where('internal', false))
}

/** The active staff who run the help desk and may know of this ticket. */
export async function handlersOf(ticket: Ticket): Promise<User[]> {
  const staff = await User.query()
    .whereIn('role', ['SUPER_ADMIN', 'CENTER_ADMIN', 'CENTER_SUPERVISOR'])
    .orderBy(['firstName', 'lastName'])
  const handlers = staff.filter((user) => user.isActive && can(user, 'tickets.manage'))

  const hidden = await sql<{ id: string }>(
    `select handler.id from unnest(:ids::uuid[]) as handler (id), tickets
     where tickets.centre_id = :centreId and tickets.id = :ticketId and ${hiddenFrom('handler.id')}`,
    { ids: handlers.map(({ id }) => id), ticketId: ticket.id }
  )
  return handlers.filter((user) => !hidden.some(({ id }) => id === user.id))
}
