import { MEMBERS, SESSION_DATE } from '../sessions/session_seats.js'

const MARKS = `(select count(*) from attendance_records as marks
  where marks.centre_id = sessions.centre_id and marks.session_id = sessions.id)`

/**
 * SQL about a row of `sessions`. Excusing someone days ahead is not taking the register.
 * The comparison with `starts_at` follows from the next one, and lets an index be used.
 */
export const REGISTER_MISSING =
  `(register_taken_at is null or (register_taken_at < sessions.starts_at and
  (register_taken_at at time zone :zone)::date < ${SESSION_DATE} and ${MARKS} < ${MEMBERS}))`.replaceAll(
    ':zone',
    '(select timezone from centres where centres.id = sessions.centre_id)'
  )
