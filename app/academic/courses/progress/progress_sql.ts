import db from '@adonisjs/lucid/services/db'
import type { RawBuilderContract } from '@adonisjs/lucid/types/querybuilder'

// Progress is never stored as a figure. It is counted from the lessons that are shown now, so it
// is right whatever has been added, hidden or removed. Most of these read a row of `enrolments`.

export function selectSql(name: string, text: string): RawBuilderContract {
  return db.raw(`(${text}) as ${name}`)
}

const ZONE = '(select timezone from centres where id = enrolments.centre_id)'
const TODAY = `(now() at time zone ${ZONE})::date`

function shownLessons(courseId: string, joined = ''): string {
  const centreId = courseId.replace(/\..*/, '.centre_id')
  return `lessons as lesson join modules as module on module.id = lesson.module_id ${joined}
    where lesson.centre_id = ${centreId} and lesson.course_id = ${courseId}
      and lesson.archived_at is null and not lesson.hidden and not module.hidden`
}

const STUDIED = shownLessons(
  'enrolments.course_id',
  `left join lesson_progress as own on own.centre_id = lesson.centre_id
     and own.student_id = enrolments.student_id and own.lesson_id = lesson.id`
)

export function lessonCountSql(courseId: string): string {
  return `select count(*)::int from ${shownLessons(courseId)}`
}

/** Rounded, but 100 only when nothing is left. */
const PERCENT = `case when count(*) = 0 then 0 when count(own.completed_at) = count(*) then 100
  else least(99, round(100.0 * count(own.completed_at) / count(*)))::int end`

export const percentSql = `(select ${PERCENT} from ${STUDIED})`

export const tallySql = `select json_build_object('lessonCount', count(*),
  'completedCount', count(own.completed_at), 'percent', ${PERCENT}) from ${STUDIED}`

export const lastActiveSql = `(select max(own.opened_at) from ${STUDIED})`

const OWN_MEMBERSHIPS = `memberships as membership
  where membership.centre_id = enrolments.centre_id and membership.student_id = enrolments.student_id
    and (membership.ends_on is null or membership.ends_on >= ${TODAY})`

export const throughCohortSql = `exists (select from ${OWN_MEMBERSHIPS}
  and (select course_id from cohorts where id = membership.cohort_id) = enrolments.course_id)`

export const activeSql = `((enrolments.individual or ${throughCohortSql})
  and (select archived_at is null from users where id = enrolments.student_id))`

const TAUGHT_TODAY = `exists (select from sessions as session
  where session.centre_id = lesson.centre_id and session.lesson_id = lesson.id
    and session.status = 'SCHEDULED' and (session.starts_at at time zone ${ZONE})::date = ${TODAY}
    and session.cohort_id in (select cohort_id from ${OWN_MEMBERSHIPS}))`

const ANY_ORDER = 'not (select in_order from courses where id = enrolments.course_id)'

/** Of those still to do: one opened today, today's session's, the last opened, or the first. */
export const currentLessonSql = `select json_build_object('id', lesson.id, 'title', lesson.title,
    'started', own.id is not null, 'today', ${TAUGHT_TODAY})
  from ${STUDIED} and own.completed_at is null
  order by
    case when ${ANY_ORDER} and (own.opened_at at time zone ${ZONE})::date = ${TODAY}
      then own.opened_at end desc nulls last,
    (${ANY_ORDER} and ${TAUGHT_TODAY}) desc,
    case when ${ANY_ORDER} then own.opened_at end desc nulls last,
    module.position, lesson.position
  limit 1`

/** Sums up rows that have a `percent`. */
const FIGURES = `json_build_object('students', count(*),
  'finished', count(*) filter (where percent = 100), 'percent', coalesce(floor(avg(percent)), 0))`

/** Reads a row of `courses`. The offset keeps each percentage from being counted twice over. */
export const courseFiguresSql = `select ${FIGURES} from (
  select ${percentSql} as percent from enrolments
  where enrolments.centre_id = courses.centre_id and enrolments.course_id = courses.id
    and ${activeSql} offset 0) as enrolled`
