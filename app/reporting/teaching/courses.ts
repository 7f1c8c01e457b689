import { enrolmentsReachableBy } from '#academic'
import { nameSql } from '#core'
import { defineReport } from '../figures/define_report.js'

/** How far each student had got by the last day, through the lessons that are shown now. */
export const courses = defineReport({
  name: 'courses',
  permission: 'progress.read',
  changesWith: ['progress.read', 'record:enrolment', 'record:course', 'record:membership'],
  reachable: enrolmentsReachableBy,
  rows: `
    select enrolment.id, ${nameSql('enrolment.student_id')} as name,
      '/people/' || enrolment.student_id || '\\?tab=progress' as path,
      course.id::text as group_id, course.title as group_name, studied.*,
      case when studied.completed = 0 then 'Not started'
        when studied.completed = studied.lessons then 'Finished' else 'Under way' end as state
    from (:reachable) as enrolment join courses as course on course.id = enrolment.course_id,
      lateral (
        select count(*) as lessons, count(own.id) as completed,
          count(*) filter (where own.completed_at >= span.starts) as "newlyCompleted"
        from lessons as lesson join modules as module on module.id = lesson.module_id
          left join lesson_progress as own on own.centre_id = :centreId and own.lesson_id = lesson.id
            and own.student_id = enrolment.student_id and own.completed_at < span.ends
        where lesson.centre_id = :centreId and lesson.course_id = course.id
          and lesson.archived_at is null and not lesson.hidden and not module.hidden) as studied
    where course.status = 'PUBLISHED' and (enrolment.created_at < span.ends or studied.completed > 0)`,
  headings: { name: 'Student', group: 'Course', state: 'Status' },
  amounts: {
    lessons: { label: 'Lessons', unit: 'COUNT' },
    completed: { label: 'Completed', unit: 'COUNT' },
    newlyCompleted: { label: 'On these days', unit: 'COUNT' },
  },
  figures: {
    rate: { label: 'Completion', share: ['completed', 'lessons'] },
    enrolled: { label: 'Enrolments' },
    finished: { label: 'Finished', where: `state = 'Finished'` },
    lessons: { label: 'Lessons to take', sum: 'lessons' },
    completed: { label: 'Completed so far', sum: 'completed' },
    newlyCompleted: { label: 'Newly completed', sum: 'newlyCompleted' },
  },
})
