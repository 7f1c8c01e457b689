import { field, type Grant, type ModuleDeclaration } from '#shared'
import { FRONT_DESK, MANAGERS } from '../permissions.js'
import { reviewAfterErasure, reviewWaitingLists } from './offer_seats.js'
import { waitingListRoutes } from './routes.js'

const permissions = {
  'waitingLists.read': { label: 'See waiting lists', centre: FRONT_DESK, children: ['PARENT'] },
  'waitingLists.manage': {
    label: 'Add to, reorder and remove from waiting lists',
    centre: MANAGERS,
  },
  'waitingLists.answer': {
    label: 'Accept or decline the offer of a seat',
    centre: MANAGERS,
    children: ['PARENT'],
  },
} satisfies Record<string, Grant>

const cohort = 'Junior Maths'

export const waitingListsModule: ModuleDeclaration = {
  name: 'waitingLists',
  permissions,
  routes: waitingListRoutes,
  settings: {
    seatOfferHours: {
      default: 72,
      schema: field.count(1, 720),
      group: 'Enquiries and waiting lists',
      label: 'Hours to answer the offer of a seat',
      help: 'From 1 to 720. The seat is held that long, then offered to the next family.',
    },
  },
  schedules: [
    {
      name: 'waiting_lists.review',
      cron: '*/5 * * * *',
      scope: 'each centre',
      run: reviewWaitingLists,
    },
  ],
  messages: {
    seat_offered: {
      label: 'Seat offered',
      subject: 'There is a seat for {{subject.firstName}} in {{cohort}}',
      body: '{{subject.firstName}} can join {{cohort}} from {{startsOn}}. We are holding the seat until {{expiresAt}}. After that it goes to the next family.',
      sample: { cohort, startsOn: '3 March 2026', expiresAt: 'Fri 6 Mar, 10:00' },
      linkLabel: 'Accept or decline',
      email: true,
    },
    seat_offer_expired: {
      label: 'Offer of a seat ran out',
      subject: 'The offer of a seat in {{cohort}} has run out',
      body: 'We had no answer in time, so {{subject.firstName}} is no longer on the waiting list. Tell us if you would still like a seat.',
      sample: { cohort },
      email: true,
    },
    seat_offer_made: {
      label: 'Seat offered, for staff',
      subject: '{{subject.name}} has been offered a seat in {{cohort}}',
      body: 'If the family does not use the portal, call them and record their answer.',
      sample: { cohort },
    },
    seat_offer_answered: {
      label: 'Offer of a seat answered, for staff',
      subject:
        'The seat in {{cohort}} was {{#if accepted}}accepted{{/if}}{{#unless accepted}}declined{{/unless}}',
      body: '{{subject.name}} {{#if accepted}}is now enrolled{{/if}}{{#unless accepted}}has left the waiting list{{/unless}}.',
      sample: { cohort, accepted: true },
    },
  },
  constraints: {
    waiting_list_entries_once: {
      status: 409,
      code: 'ALREADY_WAITING',
      field: 'studentId',
      message: 'This student is already on this waiting list.',
    },
  },
  studentActivity: [
    `select student_id, case when position is null then updated_at else 'infinity' end
     from waiting_list_entries where centre_id = :centreId`,
  ],
  personalData: [
    {
      table: 'waiting_list_entries',
      column: 'student_id',
      title: 'Waiting lists',
      erasure: 'delete',
    },
  ],
  eraseTraces: reviewAfterErasure,
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
  interface CentreSettings {
    seatOfferHours: number
  }
}
