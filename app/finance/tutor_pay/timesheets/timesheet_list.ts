import { BaseTransformer } from '@adonisjs/core/transformers'
import { nameSql, type Person, person } from '#core'
import { can, column, currentActor, filter, List, type Query } from '#shared'
import { BILLERS } from '../../permissions.js'
import type Timesheet from './timesheet.js'
import { TIMESHEET_STATUSES } from './timesheet.js'

const FIELDS = [
  'id',
  'startsOn',
  'endsOn',
  'status',
  'minutes',
  'total',
  'ratesMissing',
  'registersMissing',
  'approvedOn',
  'lockedOn',
  'version',
] as const

export type TimesheetData = Pick<Timesheet, (typeof FIELDS)[number]> & {
  /** `null` once erased. */
  teacher: Person | null
  can: { update: boolean; approve: boolean; reopen: boolean; lock: boolean }
}

const HAS_OTHER_APPROVER = `exists (
  select 1 from users where users.centre_id = timesheets.centre_id and users.id <> timesheets.teacher_id
    and role = any(?) and role_template is null and not blocked and archived_at is null)`

export function withTimesheetDetails(query: Query<typeof Timesheet>): Query<typeof Timesheet> {
  const other = query.client.raw(`${HAS_OTHER_APPROVER} as "hasOtherApprover"`, [[...BILLERS]])
  return query.select('timesheets.*', other).preload('teacher')
}

/** Nobody approves their own pay, unless there is nobody else to. Needs `withTimesheetDetails`. */
export function isForAnother({ teacherId, $extras }: Timesheet): boolean {
  return teacherId === currentActor().id && $extras.hasOtherApprover
}

export class TimesheetTransformer extends BaseTransformer<Timesheet> {
  toObject(): TimesheetData {
    const { status, ratesMissing, teacher } = this.resource
    const manages = can(currentActor(), 'pay.manage')
    const [isDraft, isApproved] = [status === 'DRAFT', status === 'APPROVED']

    return {
      ...this.pick(this.resource, [...FIELDS]),
      teacher: person(teacher),
      can: {
        update: manages && isDraft,
        approve: manages && isDraft && ratesMissing === 0 && !isForAnother(this.resource),
        reopen: manages && isApproved,
        lock: manages && isApproved,
      },
    }
  }
}

export function hoursOf(minutes: number): number {
  return Math.round((minutes / 60) * 100) / 100
}

const teacher = nameSql('timesheets.teacher_id')

export const timesheetList = new List<typeof Timesheet, TimesheetData>({
  name: 'timesheets',
  transformer: TimesheetTransformer,
  details: withTimesheetDetails,
  filters: {
    teacherId: filter.id('teacher_id'),
    status: filter.oneOf(TIMESHEET_STATUSES, 'status'),
    ...filter.dateRange('ends_on'),
  },
  sorts: { teacher, endsOn: 'ends_on', minutes: 'minutes', total: 'total' },
  defaultSort: '-endsOn,teacher',
  search: [teacher],
  columns: [
    column.text('Teacher', (sheet) => sheet.teacher?.name ?? 'Erased'),
    column.date('First day', (sheet) => sheet.startsOn),
    column.date('Last day', (sheet) => sheet.endsOn),
    column.choice('Status', (sheet) => sheet.status),
    column.number('Hours', (sheet) => hoursOf(sheet.minutes)),
    column.money('Pay', (sheet) => sheet.total),
    column.date('Approved', (sheet) => sheet.approvedOn),
    column.date('Locked', (sheet) => sheet.lockedOn),
  ],
})
