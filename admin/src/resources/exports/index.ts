import { FileDown } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/exports',
      label: 'Export',
      icon: FileDown,
      group: 'Administration',
      order: 21,
      needs: 'exports.roster',
    },
  ],
  pages: [{ path: '/exports', needs: 'exports.roster', load: () => import('./page') }],
  audit: {
    actions: {
      'centre.data_exported': 'All data exported',
      'centre.roster_exported': 'Roster exported',
    },
  },
} satisfies Resource
