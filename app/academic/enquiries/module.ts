import { field, type Grant, type ModuleDeclaration } from '#shared'
import { FRONT_DESK, MANAGERS } from '../permissions.js'
import { deleteStaleEnquiries } from './delete_enquiries.js'
import { remindOfTrials } from './remind_of_trials.js'
import { enquiryRoutes } from './routes.js'

const permissions = {
  'enquiries.read': { label: 'See enquiries', centre: FRONT_DESK },
  'enquiries.manage': { label: 'Follow up enquiries and book trials', centre: MANAGERS },
} satisfies Record<string, Grant>

export const enquiriesModule: ModuleDeclaration = {
  name: 'enquiries',
  permissions,
  routes: enquiryRoutes,
  settings: {
    enquiryRetentionDays: {
      default: 180,
      schema: field.count(7, 730),
      group: 'Enquiries and waiting lists',
      label: 'Days to keep an enquiry that goes no further',
      help: 'From 7 to 730, counted from its last change or trial. The enquiry form states this.',
    },
  },
  schedules: [
    { name: 'trials.remind', cron: '*/5 * * * *', scope: 'each centre', run: remindOfTrials },
    {
      name: 'enquiries.delete_stale',
      cron: '25 3 * * *',
      scope: 'each centre',
      run: deleteStaleEnquiries,
    },
  ],
  messages: {
    trial_reminder: {
      label: 'Trial session reminder',
      subject: 'Reminder: your trial at {{centre.name}} is on {{when}}',
      body: '{{cohort}} starts on {{when}}. If you cannot come, please let us know.',
      sample: { cohort: 'Year 6 Maths', when: 'Tue 3 Mar, 17:00' },
      email: true,
    },
    trial_changed: {
      label: 'Trial session changed or cancelled',
      subject: 'A change to your trial at {{centre.name}}',
      body: '{{change}}\nPlease contact us if you would like another time.',
      sample: { change: 'Year 6 Maths on Tue 3 Mar, 17:00 is cancelled.' },
      email: true,
    },
    trial_affected: {
      label: 'Trial session changed or cancelled, for staff',
      subject:
        '{{#if emailed}}A trial’s session has changed{{else}}Please ring a family about their trial{{/if}}',
      body: '{{change}} {{#if emailed}}An e-mail to the family is in the delivery log.{{else}}The family gave no e-mail address, so they have not been told.{{/if}}',
      sample: { change: 'Year 6 Maths on Tue 3 Mar, 17:00 is cancelled.', emailed: true },
      linkLabel: 'Open the enquiry',
    },
    enquiry_received: {
      label: 'New enquiry, for staff',
      subject: 'A new enquiry has arrived',
      body: 'A family has asked about a place at {{centre.name}}.',
      linkLabel: 'Open the enquiry',
      email: true,
    },
  },
  personalData: [
    {
      table: 'enquiries',
      column: 'student_id',
      title: 'Enquiries',
      erasure: 'delete',
      withheld: ['email', 'phone'],
      parts: [{ table: 'trials', column: 'enquiry_id', title: 'Trials' }],
    },
    { table: 'enquiries', column: 'guardian_id', title: 'Enquiries made', erasure: 'delete' },
  ],
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
  interface CentreSettings {
    enquiryRetentionDays: number
  }
}
