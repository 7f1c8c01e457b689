import { route } from '#shared'
import { LARGEST_FILE } from './add_comment.js'

const TicketsController = () => import('#app/operations/tickets/tickets_controller')
const SlaTargetsController = () => import('#app/operations/tickets/sla/sla_targets_controller')

export function ticketRoutes(): void {
  route.get('tickets', [TicketsController, 'index'], 'tickets.read')
  route.post('tickets', [TicketsController, 'store'], 'tickets.create')
  route.get('tickets/:id', [TicketsController, 'show'], 'tickets.read')
  route.patch('tickets/:id', [TicketsController, 'update'], 'tickets.manage')
  route.delete('tickets/:id', [TicketsController, 'destroy'], 'tickets.manage')
  route.post('tickets/:id/resolution', [TicketsController, 'resolve'], 'tickets.create')
  route.post('tickets/:id/comments', [TicketsController, 'comment'], 'tickets.create')
  route.post('tickets/:id/attachments', [TicketsController, 'attach'], 'tickets.create', {
    upload: true,
    largestBytes: LARGEST_FILE,
  })
  route.get('ticket-attachments/:id', [TicketsController, 'download'], 'tickets.read')
  route.get('ticket-choices', [TicketsController, 'choices'], 'tickets.create')

  route.get('sla-targets', [SlaTargetsController, 'index'], 'slaTargets.read')
  route.patch('sla-targets', [SlaTargetsController, 'update'], 'slaTargets.manage')
}
