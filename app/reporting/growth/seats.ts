import { Cohort } from '#academic'
import { defineReport } from '../figures/define_report.js'

/** Each group's members on the last day, against the capacity that it has now. */
export const seats = defineReport({
  name: 'seats',
  permission: 'cohorts.manage',
  changesWith: ['memberships.read', 'record:cohort'],
  reachable: () => Cohort.query().whereNull('oneToOneStudentId'),
  rows: `
    select cohort.id, cohort.name, '/cohorts/' || cohort.id as path,
      cohort.id::text as group_id, cohort.name as group_name, cohort.capacity as seats,
      members.students, greatest(cohort.capacity - members.students, 0) as free
    from (:reachable) as cohort, lateral (
      select count(*) as students from memberships
      where centre_id = :centreId and cohort_id = cohort.id
        and daterange(starts_on, ends_on, '[]') @> span.last_day) as members
    where members.students > 0
      or (cohort.created_at < span.ends and (cohort.archived_at < span.ends) is not true)`,
  headings: { name: 'Cohort', group: 'Cohort' },
  amounts: {
    seats: { label: 'Seats', unit: 'COUNT' },
    students: { label: 'Students', unit: 'COUNT' },
    free: { label: 'Free', unit: 'COUNT' },
  },
  figures: {
    rate: { label: 'Seats filled', share: ['taken', 'seats'] },
    seats: { label: 'Seats', sum: 'seats' },
    taken: { label: 'Taken', sum: 'students', where: 'seats is not null' },
    free: { label: 'Free', sum: 'free' },
    unlimited: { label: 'Places with no limit', sum: 'students', where: 'seats is null' },
  },
})
