import { FileUp } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/imports',
      label: 'Import',
      icon: FileUp,
      group: 'Administration',
      order: 20,
      needs: 'imports.manage',
    },
  ],
  pages: [
    { path: '/imports', needs: 'imports.manage', load: () => import('./list') },
    { path: '/opening-balances', needs: 'invoices.issue', load: () => import('./balances_page') },
    { path: '/imports/:id', needs: 'imports.run', load: () => import('./show') },
  ],
} satisfies Resource
