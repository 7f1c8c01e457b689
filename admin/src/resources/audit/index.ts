import { History } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/audit',
      label: 'Audit log',
      icon: History,
      group: 'Administration',
      order: 90,
      needs: 'audit.read',
    },
  ],
  pages: [
    { path: '/audit', needs: 'audit.read', load: () => import('./list') },
    { path: '/audit/:id', needs: 'audit.read', load: () => import('./list') },
  ],
  personTabs: [
    {
      order: 90,
      key: 'history',
      label: 'History',
      needs: 'audit.read',
      load: () => import('./audit_grid'),
    },
  ],
} satisfies Resource
