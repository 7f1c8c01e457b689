import { Landmark } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    { path: '/bank', label: 'Bank', icon: Landmark, group: 'Money', order: 22, needs: 'bank.read' },
  ],
  pages: [{ path: '/bank', needs: 'bank.read', load: () => import('./bank_page') }],
  homeCounts: [
    {
      order: 32,
      label: 'Unmatched bank lines',
      route: 'GET /bank-lines',
      filters: { status: 'UNMATCHED' },
      page: '/bank',
      live: 'bank.read',
      needs: 'bank.manage',
      shownTo: ['CENTER_ADMIN', 'FINANCE_ADMIN'],
    },
  ],
  homeCards: [
    {
      order: 32,
      needs: 'bank.manage',
      shownTo: ['FINANCE_ADMIN'],
      load: () => import('./unmatched_card'),
    },
  ],
  audit: { records: { bank_line: 'Bank line' } },
} satisfies Resource
