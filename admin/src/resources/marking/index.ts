import { ListChecks } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/marking',
      label: 'Marking',
      icon: ListChecks,
      group: 'Learning',
      order: 30,
      needs: 'marking.manage',
    },
  ],
  pages: [
    { path: '/marking', needs: 'marking.manage', load: () => import('./queue') },
    { path: '/marking/:kind/:id', needs: 'marks.read', load: () => import('./piece_page') },
  ],
  homeCards: [
    {
      order: 15,
      needs: (me) => me.reach['marking.manage']?.includes('ASSIGNED') ?? false,
      load: () => import('./work_to_mark'),
    },
  ],
  audit: { records: { rubric: 'Rubric', mark: 'Mark' } },
} satisfies Resource
