import { BaseTransformer } from '@adonisjs/core/transformers'
import { currentUser, type Person, person } from '#core'
import { can, type Query } from '#shared'
import { type Outcome, SLA_SQL } from './sla/outcomes.js'
import type Ticket from './ticket.js'
import type { TicketCategory, TicketPriority, TicketStatus, TicketType } from './ticket.js'
import { seesNotes } from './ticket_policy.js'

export type TicketData = {
  id: string
  reference: string
  category: TicketCategory
  type: TicketType | null
  priority: TicketPriority
  status: TicketStatus
  subject: string
  description: string
  requesterId: string | null
  requester: Person | null
  assigneeId: string | null
  assignee: Person | null
  studentId: string | null
  student: Person | null
  cohortId: string | null
  assetId: string | null
  concernsId: string | null
  concerns: Person | null
  /** A deadline is `null` while the ticket waits on its requester, unless it had passed. */
  responseDueAt: string | null
  resolutionDueAt: string | null
  respondedAt: string | null
  resolvedAt: string | null
  response: Outcome
  resolution: Outcome
  /** The next deadline, until the ticket is resolved. */
  dueAt: string | null
  /** Past the warning for that deadline, or past the deadline itself. */
  nearBreach: boolean
  escalated: boolean
  createdAt: string
  version: number
  can: { update: boolean; reply: boolean; note: boolean; resolve: boolean }
}

export function withTicketDetails(query: Query<typeof Ticket>): Query<typeof Ticket> {
  const judged = Object.entries(SLA_SQL).map(([name, value]) => `${value} as "${name}"`)
  return query
    .select('tickets.*', query.client.raw(judged.join(', ')))
    .preload('requester')
    .preload('assignee')
    .preload('student')
    .preload('concerns')
}

export default class TicketTransformer extends BaseTransformer<Ticket> {
  toObject(): TicketData {
    const ticket = this.resource
    const user = currentUser()
    const { response, resolution, dueAt, nearBreach } = ticket.$extras
    const update = can(user, 'tickets.manage')
    // Staff may name a person that the requester did not, and has no right to know of.
    const concerns = update || ticket.type ? person(ticket.concerns) : null

    return {
      ...this.pick(ticket, ['id', 'reference', 'category', 'type', 'priority', 'status']),
      ...this.pick(ticket, ['subject', 'description', 'version']),
      ...this.pick(ticket, ['requesterId', 'assigneeId', 'studentId', 'cohortId', 'assetId']),
      requester: person(ticket.requester),
      assignee: person(ticket.assignee),
      student: person(ticket.student),
      concernsId: concerns?.id ?? null,
      concerns,
      responseDueAt: iso(ticket.responseDueAt),
      resolutionDueAt: iso(ticket.resolutionDueAt),
      respondedAt: iso(ticket.respondedAt),
      resolvedAt: iso(ticket.resolvedAt),
      response,
      resolution,
      dueAt: iso(dueAt),
      nearBreach: nearBreach === true,
      escalated: ticket.alerts.some((alert) => alert.endsWith('_BREACH')),
      createdAt: ticket.createdAt.toISOString(),
      can: {
        update,
        reply: ticket.status !== 'CLOSED',
        note: seesNotes(user, ticket),
        resolve: ticket.resolvedAt === null,
      },
    }
  }
}

function iso(instant: Date | null): string | null {
  return instant?.toISOString() ?? null
}
