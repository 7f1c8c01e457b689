import { Settings } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/settings',
      label: 'Settings',
      icon: Settings,
      group: 'Administration',
      order: 90,
      needs: 'settings.read',
    },
  ],
  pages: [{ path: '/settings', needs: 'settings.read', load: () => import('./page') }],
} satisfies Resource
