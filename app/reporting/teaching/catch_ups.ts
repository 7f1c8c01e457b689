import { CatchUpPolicy } from '#academic'
import { nameSql } from '#core'
import { defineReport } from '../figures/define_report.js'

export const catchUps = defineReport({
  name: 'catch-ups',
  permission: 'catchUps.read',
  changesWith: ['catchUps.read', 'record:catch_up', 'record:cohort'],
  reachable: (user) => CatchUpPolicy.reachableBy(user),
  rows: `
    select catch_up.id, ${nameSql('catch_up.student_id')} as name,
      '/catch-ups/' || catch_up.id as path, catch_up.due_on as day,
      session.cohort_id::text as group_id, cohort.name as group_name,
      case when catch_up.completed_at is not null then 'Done'
        when catch_up.due_on < :today then 'Overdue' else 'Not yet due' end as state
    from (:reachable) as catch_up
      left join sessions as session on session.id = catch_up.session_id
      left join cohorts as cohort on cohort.id = session.cohort_id
    where catch_up.centre_id = :centreId
      and catch_up.due_on between span.first_day and span.last_day`,
  headings: { name: 'Student', date: 'Due', group: 'Cohort', state: 'Status' },
  figures: {
    rate: { label: 'Completion', share: ['done', 'expected'] },
    expected: { label: 'Expected', where: `state <> 'Not yet due'` },
    done: { label: 'Done', where: `state = 'Done'` },
    overdue: { label: 'Overdue', where: `state = 'Overdue'` },
    notDue: { label: 'Not yet due', where: `state = 'Not yet due'` },
  },
})
