import { Activity } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/system',
      label: 'System',
      icon: Activity,
      group: 'Administration',
      order: 99,
      needs: 'system.manage',
    },
  ],
  pages: [{ path: '/system', needs: 'system.manage', load: () => import('./page') }],
} satisfies Resource
