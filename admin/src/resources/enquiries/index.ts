import { Inbox } from 'lucide-react'
import { ADMINS, type Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/enquiries',
      label: 'Enquiries',
      icon: Inbox,
      group: 'People',
      order: 12,
      needs: 'enquiries.read',
    },
  ],
  pages: [
    { path: '/enquiries', needs: 'enquiries.read', load: () => import('./list') },
    { path: '/enquiries/:id', needs: 'enquiries.read', load: () => import('./show') },
    { path: '/enquiries/:id/enrol', needs: 'families.enrol', load: () => import('./convert') },
  ],
  homeCounts: [
    {
      order: 20,
      label: 'New enquiries',
      route: 'GET /enquiries',
      filters: { status: 'NEW' },
      page: '/enquiries',
      live: 'enquiries.read',
      needs: 'enquiries.read',
      shownTo: ADMINS,
    },
  ],
  homeCards: [
    {
      order: 25,
      needs: 'enquiries.read',
      shownTo: ['CENTER_SUPERVISOR', 'RECEPTIONIST'],
      load: () => import('./new_enquiries'),
    },
  ],
} satisfies Resource
