import { Stamp } from 'lucide-react'
import { ADMINS, type Resource } from '~admin/shell/resource'

const needs = 'approvals.read'

export default {
  menu: [{ path: '/approvals', label: 'Approvals', icon: Stamp, group: 'Centre', order: 5, needs }],
  pages: [
    { path: '/approvals', needs, load: () => import('./list') },
    { path: '/approvals/:id', needs, load: () => import('./show') },
  ],
  homeCounts: [
    {
      order: 5,
      label: 'Waiting for approval',
      route: 'GET /approvals',
      filters: { status: 'PENDING' },
      page: '/approvals',
      live: 'inbox',
      needs: 'approvals.read',
      shownTo: ADMINS,
    },
  ],
  homeCards: [
    { order: 15, needs, shownTo: ['CENTER_SUPERVISOR'], load: () => import('./waiting') },
  ],
  audit: {
    records: { approval: 'Approval request' },
    actions: {
      'approval.requested': 'Approval asked for',
      'approval.failed': 'Approved, but could not be done',
    },
  },
} satisfies Resource
