import { MembershipPolicy } from '#academic'
import { nameSql } from '#core'
import { defineReport } from '../figures/define_report.js'

/**
 * A student is enrolled while they are in any cohort, so a move between cohorts is neither leaving
 * nor joining. At the start, plus joined, less left, is always the number at the end.
 */
export const enrolment = defineReport({
  name: 'enrolment',
  permission: 'memberships.read',
  changesWith: ['memberships.read', 'record:cohort'],
  reachable: (user) => MembershipPolicy.reachableBy(user),
  rows: `
    select student_id as id, ${nameSql('stay.student_id')} as name,
      '/people/' || student_id || '\\?tab=cohorts' as path, detail, at_start, at_end,
      case when not at_end then ends_on when not at_start then starts_on end as day,
      case when at_start and at_end then 'Stayed' when at_start then 'Left'
        when at_end then 'Joined' else 'Joined and left' end as state
    from (
      select student_id, min(starts_on) as starts_on, max(ends_on) as ends_on,
        bool_or(starts_on < span.first_day) as at_start,
        bool_or(ends_on is null or ends_on >= span.last_day) as at_end,
        string_agg(distinct cohort.name, ', ' order by cohort.name) as detail
      from (:reachable) as membership left join cohorts as cohort on cohort.id = membership.cohort_id
      where membership.centre_id = :centreId and starts_on <= span.last_day
        and (ends_on is null or ends_on >= span.first_day - 1)
      group by student_id) as stay`,
  headings: { name: 'Student', date: 'First or last day', detail: 'Cohorts', state: 'Change' },
  figures: {
    atEnd: { label: 'Enrolled', where: 'at_end' },
    atStart: { label: 'At the start', where: 'at_start' },
    joined: { label: 'Joined', where: 'not at_start' },
    left: { label: 'Left', where: 'not at_end' },
    stayed: { label: 'Stayed', where: 'at_start and at_end' },
    retention: { label: 'Retention', share: ['stayed', 'atStart'] },
  },
})
