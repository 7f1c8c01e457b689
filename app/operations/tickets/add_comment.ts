import type { User } from '#core'
import {
  audit,
  can,
  conflict,
  forbidden,
  invalid,
  now,
  storeFile,
  transaction,
  type Upload,
} from '#shared'
import { lockTicket, saveTicket } from './change_ticket.js'
import { announce, tellOfNote, tellOwner, tellRequester } from './tell.js'
import type Ticket from './ticket.js'
import TicketComment from './ticket_comment.js'
import { commentsSeenBy, seesNotes } from './ticket_policy.js'

export const REPLY_STATUSES = ['IN_PROGRESS', 'WAITING', 'RESOLVED'] as const

export type NewComment = ({ body: string } | { upload: Upload }) & {
  internal?: boolean
  /** Where a reply from the centre leaves the ticket. */
  status?: (typeof REPLY_STATUSES)[number]
}

const MOST_COMMENTS = 500
export const LARGEST_FILE = 10 * 1024 * 1024

export function addComment(found: Ticket, author: User, said: NewComment): Promise<TicketComment> {
  const { internal = false, status } = said

  return transaction(async () => {
    const ticket = await lockTicket(found)
    await requireAllowed(ticket, author, said)

    // The file has no subject: that would put it in an export, whoever asked and whatever it is.
    const file =
      'upload' in said &&
      (await storeFile(said.upload, {
        accepts: ['IMAGE', 'PDF', 'OFFICE'],
        largestBytes: LARGEST_FILE,
      }))
    const comment = await TicketComment.create({
      ticketId: ticket.id,
      authorId: author.id,
      internal,
      body: 'body' in said ? said.body : null,
      fileId: file ? file.id : null,
      createdAt: now(),
    })

    if (internal) {
      audit({ entity: 'ticket_note', verb: 'added', entityId: comment.id, label: ticket.reference })
      await tellOfNote(ticket, comment)
      await announce(ticket, { internal })
      return comment
    }

    audit({ ...ticket.describe(), verb: file ? 'file_attached' : 'replied', entityId: ticket.id })
    if (author.id === ticket.requesterId) await hearFromRequester(ticket, comment, status)
    else await answerRequester(ticket, comment, status)
    return comment
  })
}

async function requireAllowed(ticket: Ticket, author: User, said: NewComment): Promise<void> {
  if (said.internal && !seesNotes(author, ticket))
    throw forbidden('Internal notes are for the staff who handle this ticket.')
  if (said.status && !can(author, 'tickets.manage'))
    throw forbidden('Only the staff who handle this ticket can set its status.')
  if (said.status && said.internal) throw invalid('status', 'A note cannot change the status.')
  if (ticket.status === 'CLOSED' && !said.internal)
    throw conflict('TICKET_CLOSED', 'This ticket is closed. Please raise a new one.')

  const isFull = await commentsSeenBy(author, ticket)
    .offset(MOST_COMMENTS - 1)
    .first()
  if (isFull) throw conflict('TICKET_FULL', 'This ticket is very long. Please raise a new one.')
}

async function hearFromRequester(
  ticket: Ticket,
  { body }: TicketComment,
  status: NewComment['status']
): Promise<void> {
  const wasStopped = ticket.pausedAt !== null
  if (status ?? wasStopped) ticket.moveTo(status ?? (ticket.respondedAt ? 'IN_PROGRESS' : 'OPEN'))
  await saveTicket(ticket)
  // A file comes with a message or a new ticket, which has been announced already.
  if (body || wasStopped) await tellOwner(ticket, 'ticket_updated')
}

async function answerRequester(
  ticket: Ticket,
  { authorId }: TicketComment,
  status: NewComment['status']
): Promise<void> {
  ticket.respondedAt ??= ticket.resolvedAt ?? now()
  ticket.assigneeId ??= authorId
  if (status ?? ticket.status === 'OPEN') ticket.moveTo(status ?? 'IN_PROGRESS')
  await saveTicket(ticket)

  if (status === 'RESOLVED') await tellRequester(ticket, 'ticket_resolved')
  else await tellRequester(ticket, 'ticket_replied', { waiting: ticket.status === 'WAITING' })
}
