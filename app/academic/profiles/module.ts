import { field, type Grant, type ModuleDeclaration, route } from '#shared'
import { MANAGERS, TEACHING } from '../permissions.js'
import { assessRisk, riskListeners } from './assess_risk.js'

const RiskFlagsController = () => import('#app/academic/profiles/risk_flags_controller')
const SubjectLevels = () => import('#app/academic/profiles/subject_levels_controller')

const permissions = {
  'levels.read': {
    label: 'See students’ levels by subject',
    centre: MANAGERS,
    assigned: TEACHING,
    children: ['PARENT'],
    own: ['STUDENT'],
  },
  'levels.manage': {
    label: 'Record students’ levels',
    centre: ['CENTER_ADMIN'],
    assigned: TEACHING,
  },
  'riskFlags.read': {
    label: 'See who is at risk, and why',
    centre: MANAGERS,
    assigned: ['TEACHER'],
  },
} satisfies Record<string, Grant>

export const profilesModule: ModuleDeclaration = {
  name: 'profiles',
  permissions,
  routes() {
    route.get('risk-flags', [RiskFlagsController, 'index'], 'riskFlags.read')
    route.get('subject-levels', [SubjectLevels, 'index'], 'levels.read')
    route.post('subject-levels', [SubjectLevels, 'store'], 'levels.manage')
    route.delete('subject-levels/:id', [SubjectLevels, 'destroy'], 'levels.manage')
    route.get('subjects', [SubjectLevels, 'subjects'], 'levels.manage')
  },
  settings: {
    riskAbsences: {
      default: 3,
      schema: field.count(0, 50),
      group: 'Students at risk',
      label: 'Absences that put a student at risk',
      help: 'Excused ones do not count. With 0, nobody is flagged for absence.',
    },
    riskAbsenceDays: {
      default: 30,
      schema: field.count(7, 365),
      group: 'Students at risk',
      label: 'Days over which those absences are counted',
      help: 'From 7 to 365.',
    },
    riskOverdueHomework: {
      default: 2,
      schema: field.count(0, 50),
      group: 'Students at risk',
      label: 'Pieces of overdue homework that put a student at risk',
      help: 'With 0, nobody is flagged for homework.',
    },
    riskMarkFall: {
      default: 15,
      schema: field.count(0, 100),
      group: 'Students at risk',
      label: 'Fall in marks that puts a student at risk',
      help: 'In percentage points, from the earlier marks to the last three. With 0, nobody is flagged for marks.',
    },
  },
  listeners: riskListeners,
  schedules: [
    // For what no event announces: a day passing, or a threshold changing.
    { name: 'risk.assess', cron: '*/5 * * * *', scope: 'each centre', run: () => assessRisk() },
  ],
  personalData: [
    {
      table: 'subject_levels',
      column: 'student_id',
      title: 'Subject levels',
      labels: { assessor_id: 'Assessed by' },
      erasure: 'delete',
    },
    {
      table: 'subject_levels',
      column: 'assessor_id',
      title: 'Levels assessed',
      withheld: ['student_id', 'level', 'note'],
      erasure: 'unlink',
    },
    {
      table: 'risk_flags',
      column: 'student_id',
      title: 'At-risk flags',
      erasure: 'delete',
    },
  ],
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
  interface CentreSettings {
    riskAbsences: number
    riskAbsenceDays: number
    riskOverdueHomework: number
    riskMarkFall: number
  }
}
