import type { Grant, ModuleDeclaration } from '#shared'
import { gradebookRoutes } from '../gradebook/routes.js'
import { markingRoutes } from '../marking/routes.js'
import { MANAGERS, TEACHING } from '../permissions.js'
import { homeworkMessages } from './announce.js'
import { followChangedMemberships, followMemberships } from './assign_students.js'
import { homeworkRoutes } from './routes.js'

const STAFF_READ = { centre: MANAGERS, assigned: TEACHING }
const ALL_READ = { ...STAFF_READ, children: ['PARENT'], own: ['STUDENT'] } as const
const MANAGE = { centre: ['CENTER_ADMIN'], assigned: TEACHING } as const

const permissions = {
  'homework.read': { label: 'See homework, answers and feedback', ...ALL_READ },
  'homework.manage': { label: 'Set homework, give more time and excuse', ...MANAGE },
  'homework.submit': { label: 'Hand homework in', own: ['STUDENT'] },
  'marking.manage': { label: 'Mark work, and keep rubrics and comments', ...MANAGE },
  'rubrics.read': { label: 'See rubrics', centre: [...MANAGERS, ...TEACHING] },
  'marks.read': { label: 'See marks', ...ALL_READ },
  'gradebook.read': { label: 'See and export gradebooks', ...STAFF_READ },
} satisfies Record<string, Grant>

export const homeworkModule: ModuleDeclaration = {
  name: 'homework',
  partOf: 'learning',
  permissions,
  routes() {
    homeworkRoutes()
    markingRoutes()
    gradebookRoutes()
  },
  listeners: [followChangedMemberships],
  schedules: [
    {
      // For what no event announces, such as a last day passing.
      name: 'homework.follow_memberships',
      cron: '*/5 * * * *',
      scope: 'each centre',
      run: () => followMemberships(),
    },
  ],
  messages: homeworkMessages,
  recordNames: {
    homework_assignments: '(select title from homework where homework.id = homework_id)',
  },
  studentActivity: [
    `select student_id, submitted_at from homework_assignments
     where centre_id = :centreId and submitted_at is not null`,
  ],
  personalData: [
    {
      table: 'homework_assignments',
      column: 'student_id',
      title: 'Homework',
      erasure: 'delete',
      parts: [
        {
          table: 'homework_attempts',
          column: 'assignment_id',
          title: 'Homework answers and feedback',
          labels: { assignment_id: 'Homework', text: 'Answer' },
          parts: [{ table: 'homework_files', column: 'attempt_id', title: 'Homework photos' }],
        },
      ],
    },
    { table: 'marks', column: 'student_id', title: 'Marks', erasure: 'delete' },
    { table: 'homework', column: 'teacher_id', title: 'Homework set', erasure: 'unlink' },
    { table: 'rubrics', column: 'author_id', title: 'Rubrics', erasure: 'unlink' },
    { table: 'saved_comments', column: 'author_id', title: 'Saved comments', erasure: 'delete' },
  ],
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
}
