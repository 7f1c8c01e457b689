import { BookOpenCheck } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/catch-ups',
      label: 'Catch-ups',
      icon: BookOpenCheck,
      group: 'Teaching',
      order: 40,
      needs: 'catchUps.read',
    },
  ],
  pages: [
    { path: '/catch-ups', needs: 'catchUps.read', load: () => import('./list') },
    { path: '/catch-ups/:id', needs: 'catchUps.read', load: () => import('./show') },
  ],
  sessionPanels: [
    {
      order: 7,
      needs: 'catchUps.update',
      fits: ({ registerTakenAt, can }) => registerTakenAt !== null && can.takeRegister,
      load: () => import('./session_panel'),
    },
  ],
  audit: { records: { catch_up_material: 'Catch-up material' } },
  personTabs: [
    {
      order: 40,
      key: 'catch-ups',
      label: 'Catch-ups',
      needs: 'catchUps.read',
      fits: ({ role }) => role === 'STUDENT',
      load: () => import('./catch_up_grid'),
    },
  ],
} satisfies Resource
