import { sql, type Timetable, type TimetableFilter } from '#shared'

const SESSION_DATE = '(sessions.starts_at at time zone centres.timezone)::date'

const SESSION_FILTER = `sessions.centre_id = :centreId
  and (:from::date is null or sessions.starts_at >= :from::date::timestamp at time zone centres.timezone)
  and (:to::date is null or sessions.starts_at < (:to::date + 1)::timestamp at time zone centres.timezone)
  and (:cohortIds::uuid[] is null or sessions.cohort_id = any(:cohortIds))`

function bindings(filter: TimetableFilter & { teacherId?: string }): Record<string, unknown> {
  const { from = null, to = null, cohortIds = null, studentIds = null, teacherId = null } = filter
  return { from, to, cohortIds, studentIds, teacherId }
}

const periodsIn = (table: string): string =>
  `select id, name, starts_on as "startsOn", ends_on as "endsOn" from ${table}
   where centre_id = :centreId order by starts_on, id`

export const timetableFacts: Timetable = {
  cohorts: (filter = {}) =>
    sql(
      `select id, name, teacher_id as "teacherId", archived_at is not null as archived from cohorts
       where centre_id = :centreId and (:cohortIds::uuid[] is null or id = any(:cohortIds))
       order by name, id`,
      bindings(filter)
    ),

  memberships: (filter) =>
    sql(
      `select id, cohort_id as "cohortId", student_id as "studentId",
         starts_on as "startsOn", ends_on as "endsOn"
       from memberships where centre_id = :centreId
         and daterange(starts_on, ends_on, '[]') && daterange(:from::date, :to::date, '[]')
         and (:cohortIds::uuid[] is null or cohort_id = any(:cohortIds))
         and (:studentIds::uuid[] is null or student_id = any(:studentIds))
       order by starts_on, id`,
      bindings(filter)
    ),

  sessions: (filter) =>
    sql(
      `select sessions.id, cohort_id as "cohortId", cohorts.name as "cohortName",
         sessions.teacher_id as "teacherId", cohorts.teacher_id as "cohortTeacherId",
         ${SESSION_DATE} as date, starts_at as "startsAt", ends_at as "endsAt",
         status = 'CANCELLED' as cancelled, register_taken_at is not null as "registerTaken"
       from sessions join centres on centres.id = sessions.centre_id
         join cohorts on cohorts.id = sessions.cohort_id
       where ${SESSION_FILTER}
         and (:teacherId::uuid is null or sessions.teacher_id = :teacherId)
         and (:studentIds::uuid[] is null or exists (
           select 1 from memberships
           where memberships.centre_id = :centreId and memberships.cohort_id = sessions.cohort_id
             and student_id = any(:studentIds) and daterange(starts_on, ends_on, '[]') @> ${SESSION_DATE}))
       order by starts_at, sessions.id`,
      bindings(filter)
    ),

  guests: (sessionIds) =>
    sql(
      `select booked_session_id as "sessionId", student_id as "studentId" from make_up_credits
       where centre_id = :centreId and booked_session_id = any(:sessionIds)
       union
       select session_id, student_id from trials join enquiries on enquiries.id = trials.enquiry_id
       where trials.centre_id = :centreId and session_id = any(:sessionIds) and student_id is not null`,
      { sessionIds }
    ),

  marks: (filter) =>
    sql(
      `select marks.id, session_id as "sessionId", cohort_id as "cohortId", student_id as "studentId",
         ${SESSION_DATE} as date, marks.status
       from attendance_records as marks
         join sessions on sessions.centre_id = marks.centre_id and sessions.id = marks.session_id
         join centres on centres.id = sessions.centre_id
       where ${SESSION_FILTER} and (:studentIds::uuid[] is null or student_id = any(:studentIds))
       order by starts_at, marks.id`,
      bindings(filter)
    ),

  terms: () => sql(periodsIn('terms')),
  closures: () => sql(periodsIn('closures')),
}
