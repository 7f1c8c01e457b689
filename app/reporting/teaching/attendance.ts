import { AttendancePolicy } from '#academic'
import { nameSql } from '#core'
import { defineReport } from '../figures/define_report.js'

export const attendance = defineReport({
  name: 'attendance',
  permission: 'attendance.read',
  changesWith: ['attendance.read', 'sessions.read', 'record:cohort'],
  reachable: (user) => AttendancePolicy.reachableBy(user),
  rows: `
    select mark.id, ${nameSql('mark.student_id')} as name, '/sessions/' || session.id as path,
      (session.starts_at at time zone :zone)::date as day,
      session.cohort_id::text as group_id, cohort.name as group_name,
      mark.status, initcap(mark.status) as state
    from sessions as session
      join (:reachable) as mark on mark.session_id = session.id
      left join cohorts as cohort on cohort.id = session.cohort_id
    where session.centre_id = :centreId and session.status = 'SCHEDULED'
      and session.starts_at >= span.starts and session.starts_at < span.ends`,
  headings: { name: 'Student', date: 'Session', group: 'Cohort', state: 'Mark' },
  figures: {
    rate: { label: 'Attendance', share: ['attended', 'marks'] },
    marks: { label: 'Marks' },
    attended: { label: 'Attended', where: `status in ('PRESENT', 'LATE')` },
    late: { label: 'Of whom late', where: `status = 'LATE'` },
    absent: { label: 'Absent', where: `status = 'ABSENT'` },
    excused: { label: 'Excused', where: `status = 'EXCUSED'` },
  },
})
