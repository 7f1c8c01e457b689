import { Building2 } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/centres',
      label: 'All centres',
      icon: Building2,
      group: 'Administration',
      order: 95,
      needs: 'centres.read',
    },
  ],
  pages: [{ path: '/centres', needs: 'centres.read', load: () => import('./list') }],
  homeLeads: [{ order: 5, needs: 'centres.compare', load: () => import('./comparison') }],
} satisfies Resource
