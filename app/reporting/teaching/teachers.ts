import { nameSql, User, WEEKDAYS } from '#core'
import { withinReach } from '#shared'
import { defineReport } from '../figures/define_report.js'
import { idSql } from '../figures/report.js'

const TAUGHT = `
  select teacher_id, (starts_at at time zone :zone)::date as day, 1 as sessions,
    extract(epoch from ends_at - starts_at) / 60 as taught, null::numeric as available
  from sessions where centre_id = :centreId and status = 'SCHEDULED'
    and starts_at >= span.starts and starts_at < span.ends`

// Only the present weekly hours are kept. They count from when the teacher came until they left.
const AVAILABLE = `
  select weekly.teacher_id, calendar.day, 0, 0, extract(epoch from hours.closes - hours.opens) / 60
  from availabilities as weekly join users as teacher on teacher.id = weekly.teacher_id,
    jsonb_to_recordset(weekly.hours) as hours (day text, opens interval, closes interval),
    lateral (
      select span.first_day + step as day from generate_series(0, span.last_day - span.first_day) as step
    ) as calendar
  where weekly.centre_id = :centreId
    and hours.day = (array['${WEEKDAYS.join(`', '`)}'])[extract(isodow from calendar.day)]
    and calendar.day >= (least(teacher.created_at, (select min(starts_at) from sessions
      where centre_id = :centreId and teacher_id = teacher.id)) at time zone :zone)::date
    and (calendar.day > (teacher.archived_at at time zone :zone)::date) is not true
    and not exists (select from closures
      where centre_id = :centreId and calendar.day between starts_on and ends_on)
    and not exists (select from leave_periods
      where centre_id = :centreId and teacher_id = teacher.id and calendar.day between starts_on and ends_on)`

/** A row is one teacher's day: the time on the timetable, against the hours that they offered. */
export const teachers = defineReport({
  name: 'teachers',
  permission: 'availability.manage',
  changesWith: ['sessions.read', 'record:availability', 'record:leave', 'record:closure'],
  reachable: (user) =>
    withinReach(User.query(), user, 'availability.manage', {
      own: (query) => query.where('id', user.id),
    }),
  rows: `
    select ${idSql('teacher.id', 'worked.day')} as id, ${nameSql('teacher.id')} as name,
      '/people/' || teacher.id || '\\?tab=timetable' as path, worked.day,
      teacher.id::text as group_id, rtrim(teacher.first_name || ' ' || teacher.last_name) as group_name,
      worked.sessions, worked.taught, worked.available
    from (
      select teacher_id, day, sum(sessions)::integer as sessions, sum(taught)::integer as taught,
        sum(available)::integer as available
      from (${TAUGHT} union all ${AVAILABLE}) as part group by teacher_id, day) as worked
      join (:reachable) as teacher on teacher.id = worked.teacher_id`,
  headings: { name: 'Teacher', date: 'Day', group: 'Teacher' },
  amounts: {
    sessions: { label: 'Sessions', unit: 'COUNT' },
    taught: { label: 'Teaching', unit: 'MINUTES' },
    available: { label: 'Available', unit: 'MINUTES' },
  },
  figures: {
    rate: { label: 'Time used', share: ['used', 'available'] },
    sessions: { label: 'Sessions', sum: 'sessions' },
    taught: { label: 'Teaching', sum: 'taught' },
    available: { label: 'Available', sum: 'available' },
    used: { label: 'Teaching on available days', sum: 'taught', where: 'available > 0' },
  },
})
