import { LifeBuoy } from 'lucide-react'
import { ADMINS, type Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/tickets',
      label: 'Help desk',
      icon: LifeBuoy,
      group: 'Centre',
      order: 5,
      needs: 'tickets.read',
    },
  ],
  pages: [
    { path: '/tickets', needs: 'tickets.read', load: () => import('./help_desk') },
    { path: '/tickets/:id', needs: 'tickets.read', load: () => import('./show') },
  ],
  homeCounts: [
    {
      order: 15,
      label: 'Tickets due soon or late',
      route: 'GET /tickets',
      filters: { nearBreach: 'true' },
      page: '/tickets',
      live: 'inbox',
      needs: 'tickets.manage',
      shownTo: ADMINS,
    },
  ],
  homeCards: [
    {
      order: 15,
      needs: 'tickets.manage',
      shownTo: ['CENTER_SUPERVISOR'],
      load: () => import('./near_breach'),
    },
  ],
  personTabs: [
    {
      key: 'tickets',
      label: 'Tickets',
      order: 70,
      needs: 'tickets.manage',
      fits: ({ role }) => role === 'STUDENT' || role === 'PARENT',
      load: () => import('./person_tickets'),
    },
  ],
  audit: {
    records: { ticket: 'Ticket', ticket_note: 'Internal note', sla_target: 'Help desk target' },
  },
} satisfies Resource
