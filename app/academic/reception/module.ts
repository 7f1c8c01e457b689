import { field, type Grant, type MessageDeclaration, type ModuleDeclaration } from '#shared'
import { FRONT_DESK } from '../permissions.js'
import { closeForgottenVisits } from './close_visits.js'
import { receptionRoutes } from './routes.js'

const permissions = {
  'visits.read': {
    label: 'See when students arrived and left',
    centre: FRONT_DESK,
    children: ['PARENT'],
  },
  'visits.record': {
    label: 'Check students in and out, and print a roll call',
    centre: FRONT_DESK,
  },
  'studentCards.manage': { label: 'Print and revoke students’ cards', centre: FRONT_DESK },
} satisfies Record<string, Grant>

const FOR_GUARDIANS = {
  sample: { when: 'Tue 3 Mar, 16:55' },
  linkLabel: 'See it in the portal',
  email: true,
  category: 'ARRIVALS',
} satisfies Partial<MessageDeclaration>

export const receptionModule: ModuleDeclaration = {
  name: 'reception',
  permissions,
  routes: receptionRoutes,
  settings: {
    checkInEarlyMinutes: {
      default: 30,
      schema: field.count(0, 180),
      group: 'Attendance',
      label: 'Minutes before a session in which checking in marks it',
      help: 'From 0 to 180. A student who comes earlier is checked in, and left for the teacher to mark.',
    },
    lateAfterMinutes: {
      default: 5,
      schema: field.count(0, 60),
      group: 'Attendance',
      label: 'Minutes into a session after which checking in is late',
      help: 'From 0 to 60.',
    },
  },
  schedules: [
    { name: 'visits.close', cron: '20 * * * *', scope: 'each centre', run: closeForgottenVisits },
  ],
  messages: {
    checked_in: {
      ...FOR_GUARDIANS,
      label: 'Checked in at reception',
      subject: '{{subject.firstName}} has arrived',
      body: '{{subject.firstName}} checked in at {{centre.name}} on {{when}}.',
    },
    checked_out: {
      ...FOR_GUARDIANS,
      label: 'Checked out at reception',
      subject: '{{subject.firstName}} has left',
      body: '{{subject.firstName}} checked out of {{centre.name}} on {{when}}.',
    },
  },
  personalData: [
    {
      table: 'visits',
      column: 'student_id',
      title: 'Arriving and leaving',
      labels: { arrival_method: 'Checked in by', departure_method: 'Checked out by' },
      erasure: 'delete',
    },
  ],
  studentActivity: ['select student_id, arrived_at from visits where centre_id = :centreId'],
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
  interface CentreSettings {
    checkInEarlyMinutes: number
    lateAfterMinutes: number
  }
}
