export { addComment } from './add_comment.js'
export { changeTicket, resolveTicket } from './change_ticket.js'
export { ticketsModule } from './module.js'
export { raiseTicket } from './raise_ticket.js'
export { type Outcome, SLA_SQL } from './sla/outcomes.js'
export { setSlaTargets } from './sla/set_sla_targets.js'
export type { SlaBasis, SlaTargetData } from './sla/sla_target.js'
export {
  CATEGORY_WORDS,
  default as Ticket,
  type TicketCategory,
  type TicketPriority,
  type TicketStatus,
} from './ticket.js'
export type { TicketChoices } from './ticket_choices.js'
export type { TicketCommentData, TicketDetail } from './ticket_detail.js'
export { reachableTickets } from './ticket_policy.js'
export type { TicketData } from './ticket_transformer.js'
