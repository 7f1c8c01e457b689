import { BookOpen } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/courses',
      label: 'Courses',
      icon: BookOpen,
      group: 'Learning',
      order: 5,
      needs: 'courses.read',
    },
  ],
  pages: [
    { path: '/courses', needs: 'courses.read', load: () => import('./list') },
    { path: '/courses/:id', needs: 'courses.read', load: () => import('./show') },
    { path: '/courses/:id/preview', needs: 'courses.read', load: () => import('./preview') },
    { path: '/courses/lessons/:id', needs: 'courses.read', load: () => import('./lesson/show') },
  ],
  homeCards: [
    {
      order: 12,
      needs: 'helpRequests.manage',
      shownTo: ['TEACHER', 'ASSESSOR'],
      load: () => import('./progress/help_card'),
    },
  ],
  personTabs: [
    {
      order: 25,
      key: 'progress',
      label: 'Progress',
      needs: 'courses.read',
      fits: ({ role }) => role === 'STUDENT',
      load: () => import('./progress/progress_grid'),
    },
  ],
  cohortTabs: [
    {
      order: 10,
      key: 'progress',
      label: 'Progress',
      needs: 'courses.read',
      load: () => import('./progress/progress_grid'),
    },
  ],
  sessionPanels: [
    {
      order: 10,
      needs: 'courses.read',
      fits: ({ status }) => status === 'SCHEDULED',
      load: () => import('./progress/session_panel'),
    },
  ],
  audit: {
    records: {
      course: 'Course',
      module: 'Module',
      lesson: 'Lesson',
      content: 'Lesson content',
      enrolment: 'Course enrolment',
      help_request: 'Request for help',
    },
  },
} satisfies Resource
