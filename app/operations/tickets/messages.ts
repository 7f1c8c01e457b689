import type { MessageDeclaration } from '#shared'

const reference = 'K7M2QX'
const ticket = { reference, title: 'The projector in Maple will not start' }
const deadline = { ...ticket, target: 'response', dueAt: 'Fri 6 Mar, 10:00' }
const forStaff = { sample: ticket, linkLabel: 'Open the ticket', email: true }

export const messages: Record<string, MessageDeclaration> = {
  ticket_raised: {
    ...forStaff,
    label: 'New ticket, for staff',
    subject: 'New ticket {{reference}}: {{title}}',
    body: 'Its priority is {{priority}}.',
    sample: { ...ticket, priority: 'high' },
  },
  tutor_change_requested: {
    ...forStaff,
    label: 'Change of teacher asked for, for staff',
    subject: 'A family has asked for a change of teacher ({{reference}})',
    body: 'Open the ticket to see why, and answer them.',
  },
  ticket_assigned: {
    ...forStaff,
    label: 'Ticket assigned, for staff',
    subject: 'Ticket {{reference}} is yours: {{title}}',
    body: 'It has been assigned to you.',
  },
  ticket_updated: {
    ...forStaff,
    label: 'Requester wrote on a ticket, for staff',
    subject: 'The requester has added to {{reference}}: {{title}}',
    body: 'The ticket is with the centre.',
  },
  ticket_note_added: {
    label: 'Internal note added, for staff',
    subject: 'There is a new internal note on {{reference}}',
    body: 'A colleague added it to a ticket that is assigned to you.',
    sample: { reference },
  },
  ticket_due_soon: {
    ...forStaff,
    label: 'Ticket near its deadline, for staff',
    subject: 'Ticket {{reference}} is due soon: {{title}}',
    body: 'Its {{target}} is due by {{dueAt}}.',
    sample: deadline,
  },
  ticket_escalated: {
    ...forStaff,
    label: 'Ticket escalated, for staff',
    subject: 'Ticket {{reference}} is overdue: {{title}}',
    body: 'Its {{target}} was due by {{dueAt}}. Everyone who runs the help desk has been told.',
    sample: deadline,
  },
  ticket_replied: {
    label: 'Reply to a ticket',
    subject: 'We have replied: {{title}} ({{reference}})',
    body: '{{#if waiting}}We need an answer from you to carry on.{{/if}}{{#unless waiting}}You can read the reply and answer it.{{/unless}}',
    sample: { ...ticket, waiting: true },
    linkLabel: 'Read the reply',
    email: true,
  },
  ticket_resolved: {
    label: 'Ticket resolved',
    subject: 'Resolved: {{title}} ({{reference}})',
    body: 'If it is not put right, please tell us.',
    sample: ticket,
    linkLabel: 'See what was done',
    email: true,
  },
}
