import { Users } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/people',
      label: 'People',
      icon: Users,
      group: 'People',
      order: 10,
      needs: 'users.read',
    },
  ],
  pages: [
    { path: '/people', needs: 'users.read', load: () => import('./list') },
    { path: '/people/:id', needs: 'users.read', load: () => import('./show') },
  ],
  homeCounts: [
    {
      order: 40,
      label: 'Students',
      route: 'GET /users',
      filters: { role: 'STUDENT' },
      page: '/people',
      needs: 'users.read',
      shownTo: ['IT_MANAGER'],
    },
    {
      order: 40,
      label: 'Parents',
      route: 'GET /users',
      filters: { role: 'PARENT' },
      page: '/people',
      needs: 'users.read',
      shownTo: ['IT_MANAGER'],
    },
    {
      order: 40,
      label: 'Teachers',
      route: 'GET /users',
      filters: { role: 'TEACHER' },
      page: '/people',
      needs: 'users.read',
      shownTo: ['IT_MANAGER'],
    },
  ],
  personActions: [
    {
      order: 10,
      needs: 'users.invite',
      fits: (person) => person.can.invite,
      load: () => import('./invite'),
    },
    { order: 50, fits: (person) => person.can.update, load: () => import('./account_actions') },
  ],
  personCards: [
    { order: 10, fits: (person) => person.role === 'STUDENT', load: () => import('./guardians') },
    { order: 20, fits: (person) => person.role !== 'STUDENT', load: () => import('./children') },
  ],
} satisfies Resource
