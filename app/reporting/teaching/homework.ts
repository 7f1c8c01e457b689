import { HomeworkPolicy } from '#academic'
import { nameSql } from '#core'
import { defineReport } from '../figures/define_report.js'

/** By the day on which each student's answer was due. Work that was excused is left out. */
export const homework = defineReport({
  name: 'homework',
  permission: 'homework.read',
  changesWith: ['homework.read', 'record:homework', 'record:homework_assignment', 'record:cohort'],
  reachable: (user) => HomeworkPolicy.assignments(user),
  rows: `
    select given.id, ${nameSql('given.student_id')} as name, '/homework/' || work.id as path,
      due.day, coalesce(work.cohort_id::text, 'none') as group_id,
      coalesce(cohort.name, 'No cohort') as group_name, work.title as detail,
      case when given.stage <> 'TO_DO' and given.handed_in_on > due.day then 'Late'
        when given.stage <> 'TO_DO' then 'On time'
        when due.day < :today then 'Missing' else 'Not yet due' end as state
    from homework as work
      join (:reachable) as given on given.homework_id = work.id
      left join cohorts as cohort on cohort.id = work.cohort_id,
      lateral (select greatest(given.extended_due_on, work.due_on) as day) as due
    where work.centre_id = :centreId and not given.excused
      and due.day between span.first_day and span.last_day`,
  headings: { name: 'Student', date: 'Due', group: 'Cohort', detail: 'Homework', state: 'Status' },
  figures: {
    rate: { label: 'Completion', share: ['handedIn', 'expected'] },
    expected: { label: 'Expected', where: `state <> 'Not yet due'` },
    handedIn: { label: 'Handed in', where: `state in ('On time', 'Late')` },
    late: { label: 'Of which late', where: `state = 'Late'` },
    missing: { label: 'Missing', where: `state = 'Missing'` },
    notDue: { label: 'Not yet due', where: `state = 'Not yet due'` },
  },
})
