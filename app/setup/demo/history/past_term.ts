import { AttendanceRecord, Cohort, Membership, Session } from '#academic'
import { createUsers, User } from '#core'
import { addDays, type AttendanceStatus, instantAt, today } from '#shared'
import type { DemoPeople } from '../demo_people.js'

/** Days from today. The present cohorts began on the day after the last. */
export const FIRST_DAY = -175
export const LAST_DAY = -22

export type Stay = { student: User; cohort: Cohort; first: number; last: number }

const LEAVERS = [
  ['Isla', 'Fenwick', -175, -126],
  ['Theo', 'Baptiste', -175, -70],
  ['Rania', 'Mansour', -160, -95],
  ['Felix', 'Andersen', -118, -40],
] as const

export const day = (offset: number): string => addDays(today(), offset)

/**
 * Two cohorts that have closed, which students joined one by one and some left. They are written in
 * bulk and raise no events, so they earn no XP and set no catch-ups.
 */
export async function createPastTerm({ staff, students }: DemoPeople): Promise<Stay[]> {
  const dates = { createdAt: instantAt(day(FIRST_DAY)), archivedAt: instantAt(day(LAST_DAY + 1)) }
  const [younger, older] = (await Cohort.insertAll([
    { name: 'Number Foundations', teacherId: staff.teacher.id, capacity: 12, ...dates },
    { name: 'Study Skills', teacherId: staff.teacher2.id, capacity: 10, ...dates },
  ])) as [Cohort, Cohort]

  const leavers = await createUsers(
    LEAVERS.map(([firstName, lastName]) => ({ role: 'STUDENT', firstName, lastName }))
  )
  const stays: Stay[] = [
    // The family with the logins joined later, so that their own pages stay short.
    ...students.slice(2).map(({ user, age }, place) => ({
      student: user,
      cohort: age < 13 ? younger : older,
      first: FIRST_DAY + Math.max(0, place - 3) * 13,
      last: LAST_DAY,
    })),
    ...LEAVERS.map(([, , first, last], place) => ({
      student: leavers[place]!,
      cohort: place % 2 ? older : younger,
      first,
      last,
    })),
  ]

  await Membership.insertAll(
    stays.map(({ student, cohort, first, last }) => ({
      studentId: student.id,
      cohortId: cohort.id,
      startsOn: day(first),
      endsOn: day(last),
    }))
  )
  for (const cohort of [younger, older]) {
    await teach(
      cohort,
      stays.filter((stay) => stay.cohort === cohort)
    )
  }
  return stays
}

export function archiveLeavers(stays: Stay[]): Promise<void> {
  return User.saveAll(
    stays
      .filter(({ last }) => last < LAST_DAY)
      .map(({ student, last }) => student.merge({ archivedAt: instantAt(day(last + 1)) })),
    'archived'
  )
}

/** Twice a week. */
async function teach(cohort: Cohort, stays: Stay[]): Promise<void> {
  const offsets = Array.from({ length: LAST_DAY - FIRST_DAY + 1 }, (_, days) => FIRST_DAY + days)
  const taught = offsets.filter((offset) => [0, 3].includes((offset - FIRST_DAY) % 7))
  const sessions = taught.map((offset) => {
    const [startsAt, endsAt] = [instantAt(day(offset), '16:00'), instantAt(day(offset), '17:30')]
    return Session.blank(cohort).merge({ startsAt, endsAt, registerTakenAt: startsAt })
  })
  await Session.saveAll(sessions)

  await AttendanceRecord.saveAll(
    taught.flatMap((offset, turn) =>
      stays
        .filter(({ first, last }) => first <= offset && offset <= last)
        .map(({ student }, place) => mark(sessions[turn]!, student, markFor(place, turn)))
    )
  )
}

function mark(session: Session, student: User, status: AttendanceStatus): AttendanceRecord {
  const details = { sessionId: session.id, studentId: student.id, createdAt: session.startsAt }
  const record = new AttendanceRecord().merge({ ...details, status })
  record.$setRelated('session', session)
  return record
}

/** A fixed pattern, with one week in which a cold went round. */
function markFor(place: number, turn: number): AttendanceStatus {
  if (turn >> 1 === 16 && place % 5 === 0) return 'EXCUSED'
  const draw = (place * 5 + turn * 11) % 19
  return ({ 1: 'ABSENT', 6: 'LATE', 11: 'LATE', 17: 'EXCUSED' } as const)[draw as 1] ?? 'PRESENT'
}
