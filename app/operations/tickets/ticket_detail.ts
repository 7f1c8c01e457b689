import { childrenOf, currentUser, type Person, person, User } from '#core'
import { timetable } from '#shared'
import type Ticket from './ticket.js'
import { commentsSeenBy, handlersOf } from './ticket_policy.js'
import TicketTransformer, { type TicketData } from './ticket_transformer.js'

export type TicketCommentData = {
  id: string
  author: Person | null
  fromRequester: boolean
  internal: boolean
  body: string | null
  file: { name: string; size: number } | null
  createdAt: string
}

export type TicketDetail = TicketData & {
  /** `reassign` is for a change of teacher, unless the student is the caller's own child. */
  can: { reassign: boolean }
  cohort: { id: string; name: string } | null
  comments: TicketCommentData[]
  /** Who it can be assigned to. Empty for those who cannot assign it. */
  handlers: Person[]
}

/** Needs a ticket that was read `withTicketDetails`. */
export async function ticketDetail(ticket: Ticket): Promise<TicketDetail> {
  const data = new TicketTransformer(ticket).toObject()
  const [cohort] = ticket.cohortId
    ? await timetable().cohorts({ cohortIds: [ticket.cohortId] })
    : []
  const comments = await commentsSeenBy(currentUser(), ticket)
    .preload('author')
    .preload('file')
    .orderBy(['createdAt', 'id'])

  const reassign =
    ticket.type !== null &&
    data.can.update &&
    !(await User.query()
      .where('id', ticket.studentId!)
      .whereIn('id', childrenOf(currentUser().id))
      .first())

  return {
    ...data,
    can: { ...data.can, reassign },
    cohort: cohort ? { id: cohort.id, name: cohort.name } : null,
    comments: comments.map(({ id, author, authorId, internal, body, file, createdAt }) => ({
      id,
      author: person(author),
      fromRequester: authorId !== null && authorId === ticket.requesterId,
      internal,
      body,
      file: file && { name: file.name, size: file.size },
      createdAt: createdAt.toISOString(),
    })),
    handlers: data.can.update ? (await handlersOf(ticket)).map((each) => person(each)) : [],
  }
}
