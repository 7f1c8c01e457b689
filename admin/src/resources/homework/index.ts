import { NotebookPen } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/homework',
      label: 'Homework',
      icon: NotebookPen,
      group: 'Learning',
      order: 20,
      needs: 'homework.read',
    },
  ],
  pages: [
    { path: '/homework', needs: 'homework.read', load: () => import('./list') },
    { path: '/homework/:id', needs: 'homework.read', load: () => import('./show') },
  ],
  cohortTabs: [
    {
      order: 40,
      key: 'homework',
      label: 'Homework',
      needs: 'homework.read',
      load: () => import('./homework_grid'),
    },
  ],
  sessionPanels: [{ order: 6, needs: 'homework.manage', load: () => import('./session_homework') }],
  audit: {
    records: { homework: 'Homework', homework_assignment: 'Student’s homework' },
  },
} satisfies Resource
