import { CalendarClock } from 'lucide-react'
import { holdsCentreWide } from '~admin/shell/access'
import type { Resource } from '~admin/shell/resource'
import { TEACHERS } from '../cohorts/teachers'

const needs = 'availability.manage'

export default {
  menu: [
    {
      path: '/availability',
      label: 'Availability',
      icon: CalendarClock,
      group: 'Teaching',
      order: 25,
      needs,
    },
  ],
  pages: [{ path: '/availability', needs, load: () => import('./page') }],
  homeCards: [
    {
      order: 12,
      needs: 'substitutes.assign',
      shownTo: ['CENTER_SUPERVISOR'],
      load: () => import('./cover_card'),
    },
  ],
  personTabs: [
    {
      order: 25,
      key: 'availability',
      label: 'Availability',
      needs,
      fits: ({ id, role }, me) =>
        TEACHERS.role.includes(role) && (id === me.id || holdsCentreWide(me, needs)),
      load: () => import('./person_availability'),
    },
  ],
} satisfies Resource
