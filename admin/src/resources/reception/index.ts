import { DoorOpen } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

const needs = 'visits.record'

export default {
  menu: [
    { path: '/reception', label: 'Reception', icon: DoorOpen, group: 'Teaching', order: 28, needs },
  ],
  pages: [{ path: '/reception', needs, load: () => import('./desk') }],
  homeCounts: [
    {
      order: 5,
      label: 'In the building',
      route: 'GET /visits',
      filters: { status: 'IN' },
      page: '/reception',
      live: 'visits.read',
      needs: 'visits.record',
      shownTo: ['RECEPTIONIST'],
    },
  ],
  personCards: [
    {
      order: 18,
      needs: 'studentCards.manage',
      fits: ({ role, archived }) => role === 'STUDENT' && !archived,
      load: () => import('./student_card'),
    },
  ],
  audit: { records: { visit: 'Visit' } },
} satisfies Resource
