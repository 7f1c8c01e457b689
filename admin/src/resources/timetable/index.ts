import { CalendarDays } from 'lucide-react'
import { ADMINS, type Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/timetable',
      label: 'Timetable',
      icon: CalendarDays,
      group: 'Teaching',
      order: 10,
      needs: 'sessions.read',
    },
  ],
  pages: [
    { path: '/timetable', needs: 'sessions.read', load: () => import('./timetable') },
    { path: '/sessions/:id', needs: 'sessions.read', load: () => import('./show') },
  ],
  homeCounts: [
    {
      order: 10,
      label: 'Registers not taken, last 7 days',
      route: 'GET /sessions',
      filters: { registerDue: 'true' },
      days: 7,
      page: '/timetable?tab=list',
      live: ['sessions.read', 'attendance.read'],
      needs: 'attendance.record',
      shownTo: ADMINS,
    },
  ],
  homeCards: [
    { order: 10, needs: 'sessions.read', load: () => import('./today') },
    {
      order: 11,
      needs: 'attendance.record',
      shownTo: ['CENTER_SUPERVISOR', 'RECEPTIONIST', 'TEACHER'],
      load: () => import('./registers_due'),
    },
  ],
  personTabs: [
    {
      order: 20,
      key: 'timetable',
      label: 'Timetable',
      needs: 'sessions.read',
      fits: ({ role }) => role === 'STUDENT' || role === 'TEACHER',
      load: () => import('./person_sessions'),
    },
  ],
} satisfies Resource
