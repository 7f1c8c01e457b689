import { KeyRound } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/roles',
      label: 'Roles',
      icon: KeyRound,
      group: 'Administration',
      order: 91,
      needs: 'roles.read',
    },
  ],
  pages: [{ path: '/roles', needs: 'roles.read', load: () => import('./page') }],
} satisfies Resource
