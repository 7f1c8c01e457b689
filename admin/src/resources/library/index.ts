import { LibraryBig } from 'lucide-react'
import type { MeData } from '#auth'
import type { Resource } from '~admin/shell/resource'

const isVendor = (me: MeData): boolean => me.reach['library.read']?.includes('OWN') ?? false

export default {
  menu: [
    {
      path: '/library',
      label: 'Library',
      icon: LibraryBig,
      group: 'Learning',
      order: 45,
      // A vendor's library is their first screen.
      needs: (me) => me.permissions.includes('library.read') && !isVendor(me),
    },
  ],
  pages: [
    { path: '/library', needs: 'library.read', load: () => import('./list') },
    { path: '/library/:id', needs: 'library.read', load: () => import('./show') },
  ],
  homeLeads: [{ order: 10, needs: isVendor, load: () => import('./vendor_home') }],
  homeCounts: [
    {
      order: 60,
      label: 'Content to review',
      route: 'GET /library-items',
      filters: { status: 'PENDING' },
      page: '/library',
      live: 'library.read',
      needs: 'library.review',
    },
  ],
  audit: { records: { library_item: 'Library item' } },
} satisfies Resource
