import type { Grant } from '#shared'

export const MANAGERS = ['CENTER_ADMIN', 'CENTER_SUPERVISOR'] as const
export const FRONT_DESK = [...MANAGERS, 'RECEPTIONIST'] as const
export const TEACHING = ['TEACHER', 'ASSESSOR'] as const

export const permissions = {
  'rooms.read': { label: 'See rooms', centre: [...FRONT_DESK, 'TEACHER', 'ASSESSOR'] },
  'rooms.manage': { label: 'Add, edit and archive rooms', centre: MANAGERS },
  'cohorts.read': {
    label: 'See cohorts',
    centre: FRONT_DESK,
    assigned: ['TEACHER', 'ASSESSOR'],
    own: ['STUDENT'],
  },
  'cohorts.manage': { label: 'Add, edit and archive cohorts', centre: MANAGERS },
  'memberships.read': {
    label: 'See who is in a cohort',
    centre: FRONT_DESK,
    assigned: ['TEACHER', 'ASSESSOR'],
    own: ['STUDENT'],
  },
  'memberships.manage': { label: 'Enrol students in cohorts', centre: MANAGERS },
  'sessions.read': {
    label: 'See the timetable',
    centre: FRONT_DESK,
    assigned: ['TEACHER', 'ASSESSOR'],
    children: ['PARENT'],
    own: ['STUDENT'],
  },
  'sessions.manage': {
    label: 'Schedule, move and cancel sessions',
    centre: MANAGERS,
    assigned: ['TEACHER'],
  },
  'schedules.read': {
    label: 'See recurring schedules',
    centre: FRONT_DESK,
    assigned: ['TEACHER', 'ASSESSOR'],
  },
  'terms.manage': { label: 'Add, edit and remove terms', centre: MANAGERS },
  'closures.manage': { label: 'Add closures, and cancel the sessions in them', centre: MANAGERS },
  'availability.manage': {
    label: 'Keep teachers’ weekly hours and leave',
    centre: MANAGERS,
    own: ['TEACHER', 'ASSESSOR'],
  },
  'substitutes.assign': { label: 'Find and assign substitutes', centre: MANAGERS },
  'attendance.read': {
    label: 'See attendance',
    centre: FRONT_DESK,
    assigned: ['TEACHER'],
    children: ['PARENT'],
    own: ['STUDENT'],
  },
  'attendance.record': {
    label: 'Take and correct registers',
    centre: FRONT_DESK,
    assigned: ['TEACHER'],
  },
  'catchUps.read': {
    label: 'See catch-ups',
    centre: MANAGERS,
    assigned: ['TEACHER'],
    children: ['PARENT'],
    own: ['STUDENT'],
  },
  'catchUps.update': {
    label: 'Set catch-ups, add to them and withdraw them',
    centre: MANAGERS,
    assigned: ['TEACHER'],
  },
  'catchUps.complete': { label: 'Mark a catch-up as done', centre: MANAGERS, own: ['STUDENT'] },
} satisfies Record<string, Grant>

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
}
