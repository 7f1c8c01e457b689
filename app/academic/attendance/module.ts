import { field, type Grant, type ModuleDeclaration } from '#shared'
import { chaseCatchUps } from '../catch_ups/chase_catch_ups.js'
import { catchUpMessages } from '../catch_ups/messages.js'
import { FRONT_DESK } from '../permissions.js'
import { chaseRegisters } from './chase_registers.js'

const permissions = {
  'absenceReports.read': {
    label: 'See absences reported ahead',
    centre: FRONT_DESK,
    children: ['PARENT'],
  },
  'absenceReports.manage': {
    label: 'Report an absence ahead, and withdraw it',
    centre: FRONT_DESK,
    children: ['PARENT'],
  },
} satisfies Record<string, Grant>

const SESSION = { cohort: 'Year 6 Maths', when: 'Tue 3 Mar, 17:00' }

export const attendanceModule: ModuleDeclaration = {
  name: 'attendance',
  permissions,
  settings: {
    registerReminderHours: {
      default: 1,
      schema: field.count(0, 72),
      group: 'Attendance',
      label: 'Hours before a teacher is reminded of a register',
      help: 'From 0 to 72, counted from the end of the session.',
    },
    registerEscalationHours: {
      default: 24,
      schema: field.count(1, 72),
      group: 'Attendance',
      label: 'Further hours before supervisors hear of a missing register',
      help: 'From 1 to 72, counted from the teacher’s reminder.',
    },
    catchUpEscalationDays: {
      default: 3,
      schema: field.count(1, 30),
      group: 'Attendance',
      label: 'Days before supervisors hear of an overdue catch-up',
      help: 'From 1 to 30, counted from the reminder that the family gets the day after it was due.',
    },
  },
  schedules: [
    { name: 'catch_ups.chase', cron: '5 * * * *', scope: 'each centre', run: chaseCatchUps },
    { name: 'registers.chase', cron: '*/15 * * * *', scope: 'each centre', run: chaseRegisters },
  ],
  messages: {
    ...catchUpMessages,
    register_reminder: {
      label: 'Register not taken, for the teacher',
      subject: 'Please take the register for {{cohort}}',
      body: 'The register for {{cohort}} on {{when}} has not been taken.',
      sample: SESSION,
      linkLabel: 'Take the register',
      email: true,
    },
    register_overdue: {
      label: 'Register not taken, for supervisors',
      subject: 'No register yet for {{cohort}}',
      body: 'The register for {{cohort}} on {{when}} has still not been taken.',
      sample: SESSION,
      linkLabel: 'Open the register',
      email: true,
    },
    absence_reported: {
      label: 'Absence reported ahead, for the teacher',
      subject: '{{subject.name}} {{#if withdrawn}}is coming after all{{else}}will be away{{/if}}',
      body: '{{#if withdrawn}}No longer away{{else}}Away{{/if}}: {{when}}.',
      sample: { when: SESSION.when, withdrawn: false },
      linkLabel: 'Open the register',
    },
    session_summary: {
      label: 'Session summary',
      subject: '{{cohort}} on {{when}}: what we did',
      body: '{{summary}}',
      sample: { ...SESSION, summary: 'We added fractions with different denominators.' },
      linkLabel: 'See it in the portal',
      email: true,
    },
  },
  personalData: [
    {
      table: 'absence_reports',
      column: 'student_id',
      title: 'Absences reported ahead',
      erasure: 'delete',
    },
  ],
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
  interface CentreSettings {
    registerReminderHours: number
    registerEscalationHours: number
    catchUpEscalationDays: number
  }
}
