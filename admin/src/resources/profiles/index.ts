import { Flag } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

const needs = 'riskFlags.read'

export default {
  menu: [{ path: '/at-risk', label: 'At risk', icon: Flag, group: 'Teaching', order: 45, needs }],
  pages: [
    { path: '/at-risk', needs, load: () => import('./risk_list') },
    { path: '/levels', needs: 'levels.read', load: () => import('./level_list') },
  ],
  homeCards: [
    { order: 13, needs, shownTo: ['CENTER_SUPERVISOR'], load: () => import('./risk_card') },
  ],
  personCards: [
    {
      order: 12,
      needs: 'levels.read',
      fits: ({ role }) => role === 'STUDENT',
      load: () => import('./levels_card'),
    },
    {
      order: 1,
      needs,
      fits: ({ role }) => role === 'STUDENT',
      load: () => import('./student_flags'),
    },
  ],
  audit: { records: { risk_flag: 'At-risk flag', subject_level: 'Subject level' } },
} satisfies Resource
