import { nameSql } from '#core'
import { column, filter, List } from '#shared'
import { OUTCOMES, SLA_SQL } from './sla/outcomes.js'
import type Ticket from './ticket.js'
import {
  CATEGORY_WORDS,
  TICKET_CATEGORIES,
  TICKET_PRIORITIES,
  TICKET_STATUSES,
  TICKET_TYPES,
} from './ticket.js'
import TicketTransformer, { type TicketData, withTicketDetails } from './ticket_transformer.js'

const requester = nameSql('tickets.requester_id')
const assignee = nameSql('tickets.assignee_id')

function placeIn(values: readonly string[], name: string): string {
  return `array_position(array['${values.join(`', '`)}'], ${name})`
}

export const ticketList = new List<typeof Ticket, TicketData>({
  name: 'tickets',
  transformer: TicketTransformer,
  details: withTicketDetails,
  filters: {
    status: filter.oneOf(TICKET_STATUSES, 'status'),
    category: filter.oneOf(TICKET_CATEGORIES, 'category'),
    type: filter.oneOf(TICKET_TYPES, 'type'),
    priority: filter.oneOf(TICKET_PRIORITIES, 'priority'),
    requesterId: filter.id('requester_id'),
    assigneeId: filter.id('assignee_id'),
    studentId: filter.id('student_id'),
    personId: filter.id((query, id) => query.where('requester_id', id).orWhere('student_id', id)),
    assetId: filter.id('asset_id'),
    assigned: filter.flag('assignee_id is not null'),
    resolved: filter.flag('resolved_at is not null', 'resolved_at is null'),
    nearBreach: filter.flag(SLA_SQL.nearBreach),
    response: filter.oneOf(OUTCOMES, (query, is) =>
      query.whereRaw(`${SLA_SQL.response} = ?`, [is])
    ),
    resolution: filter.oneOf(OUTCOMES, (query, is) =>
      query.whereRaw(`${SLA_SQL.resolution} = ?`, [is])
    ),
    ...filter.dayRange('created_at'),
  },
  sorts: {
    dueAt: SLA_SQL.dueAt,
    subject: 'subject',
    priority: placeIn(TICKET_PRIORITIES, 'priority'),
    status: placeIn(TICKET_STATUSES, 'status'),
    requester,
    assignee,
  },
  defaultSort: 'dueAt,-createdAt',
  search: ['reference', 'subject', 'description', requester],
  columns: [
    column.text('Reference', (ticket) => ticket.reference),
    column.text('Subject', (ticket) => ticket.subject),
    column.text('Category', (ticket) => CATEGORY_WORDS[ticket.category]),
    column.choice('Priority', (ticket) => ticket.priority),
    column.choice('Status', (ticket) => ticket.status),
    column.text('Raised by', (ticket) => ticket.requester?.name),
    column.text('Assigned to', (ticket) => ticket.assignee?.name),
    column.instant('Raised', (ticket) => ticket.createdAt),
    column.instant('Response due', (ticket) => ticket.responseDueAt),
    column.instant('Responded', (ticket) => ticket.respondedAt),
    column.choice('Response target', (ticket) => ticket.response),
    column.instant('Resolution due', (ticket) => ticket.resolutionDueAt),
    column.instant('Resolved', (ticket) => ticket.resolvedAt),
    column.choice('Resolution target', (ticket) => ticket.resolution),
  ],
})
