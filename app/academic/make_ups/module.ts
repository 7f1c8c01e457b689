import vine from '@vinejs/vine'
import { field, type Grant, type ModuleDeclaration } from '#shared'
import { FRONT_DESK, MANAGERS } from '../permissions.js'
import { makeUpMessages } from './messages.js'
import { releaseArchived } from './release_archived.js'
import { makeUpRoutes } from './routes.js'

const permissions = {
  'makeUps.read': { label: 'See make-up credits', centre: FRONT_DESK, children: ['PARENT'] },
  'makeUps.book': { label: 'Book and cancel make-ups', centre: FRONT_DESK, children: ['PARENT'] },
  'makeUps.manage': {
    label: 'Grant and revoke make-up credits, and choose where they can be spent',
    centre: MANAGERS,
  },
} satisfies Record<string, Grant>

export const makeUpsModule: ModuleDeclaration = {
  name: 'makeUps',
  permissions,
  routes: makeUpRoutes,
  listeners: [releaseArchived],
  messages: makeUpMessages,
  settings: {
    makeUpNoticeHours: {
      default: 24,
      schema: field.count(0, 336),
      group: 'Make-ups',
      label: 'Hours of notice that earn a make-up credit',
      help: 'From 0 to 336. With 0, every excused absence earns one, reported or not.',
    },
    makeUpsPerMonth: {
      default: 2,
      schema: field.count(0, 31),
      group: 'Make-ups',
      label: 'Make-up credits that a student’s absences can earn in a month',
      help: 'From 0 to 31. Credits for cancelled sessions, and those that staff grant, do not count.',
    },
    makeUpExpiryDays: {
      default: 60,
      schema: field.count(1, 730),
      group: 'Make-ups',
      label: 'Days that a make-up credit lasts',
      help: 'From 1 to 730, counted from the missed session.',
    },
    makeUpsForCancellations: {
      default: true,
      schema: vine.boolean({ strict: true }),
      group: 'Make-ups',
      label: 'A cancelled session earns a make-up credit',
      help: 'For each member, when staff cancel a session, a series or the sessions in a closure.',
    },
  },
  constraints: {
    make_up_links_once: {
      status: 409,
      code: 'ALREADY_LINKED',
      field: 'hostCohortId',
      message: 'These students can already make up in that cohort.',
    },
    make_up_links_to_another: {
      status: 422,
      code: 'VALIDATION_FAILED',
      field: 'hostCohortId',
      message: 'Choose a different cohort.',
    },
  },
  personalData: [
    {
      table: 'make_up_credits',
      column: 'student_id',
      title: 'Make-up credits',
      withheld: ['repays_credit_id'],
      erasure: 'delete',
    },
  ],
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
  interface CentreSettings {
    makeUpNoticeHours: number
    makeUpsPerMonth: number
    makeUpExpiryDays: number
    makeUpsForCancellations: boolean
  }
}
