import { BasePolicy } from '@adonisjs/bouncer'
import type { ChainableContract } from '@adonisjs/lucid/types/querybuilder'
import { childrenOf, type User } from '#core'
import { can, currentCentre, type Permission, type Query, withinReach } from '#shared'
import Cohort from '../cohorts/cohort.js'
import MakeUpCredit from '../make_ups/make_up_credit.js'
import Membership from '../memberships/membership.js'
import { among } from './among.js'
import Session from './session.js'

type Students = string[] | ChainableContract

/** A session, or a schedule of them. */
type Taught = { teacherId: string | null; cohort: Cohort }

/** Sessions on whose date one of `students` was a member of the cohort, or has a make-up. */
export function whereAttendedBy(query: ChainableContract, students: Students): void {
  const makeUps = MakeUpCredit.query()
    .select('bookedSessionId')
    .whereIn('studentId', students as string[])
    .whereNotNull('bookedSessionId')
  const cohorts = Membership.query()
    .select('cohortId')
    .whereIn('studentId', students as string[])

  query.where((either) =>
    either
      .where((member) =>
        member
          .whereRaw(...among('sessions.cohort_id', cohorts))
          .whereExists(membershipsAtSession(students))
      )
      .orWhereRaw(...among('sessions.id', makeUps))
  )
}

function membershipsAtSession(students: Students): Query<typeof Membership> {
  return Membership.query()
    .whereColumn('memberships.cohort_id', 'sessions.cohort_id')
    .whereIn('studentId', students as string[])
    .whereRaw(`daterange(starts_on, ends_on, '[]') @> (sessions.starts_at at time zone ?)::date`, [
      currentCentre().timezone,
    ])
}

/** A session is assigned to whoever teaches it, and to its cohort's teacher. */
export function whereAssignedTo(query: ChainableContract, teacherId: string): void {
  query
    .where('teacher_id', teacherId)
    .orWhereRaw(...among('cohort_id', Cohort.idsTaughtBy(teacherId)))
}

export function sessionIdsAssignedTo(teacherId: string): Query<typeof Session> {
  return Session.query()
    .select('id')
    .where((query) => whereAssignedTo(query, teacherId))
}

/** Whether the user holds a staff permission over this session. Needs its cohort loaded. */
export function holdsOverSession(user: User, permission: Permission, session: Taught): boolean {
  return (
    can(user, permission, 'centre') || (teaches(user, session) && can(user, permission, 'assigned'))
  )
}

function teaches({ id }: User, { teacherId, cohort }: Taught): boolean {
  return teacherId === id || cohort.teacherId === id
}

/** Its teachers, and those who arrange the whole timetable. */
export function isStaffOf(user: User, session: Taught): boolean {
  return teaches(user, session) || can(user, 'sessions.manage', 'centre')
}

/** Only someone who reads the whole timetable can reach a session that is not their family's. */
export function seesJoinUrl(user: User, session: Session): boolean {
  if (isStaffOf(user, session) || !can(user, 'sessions.read', 'centre')) return true
  return Boolean(session.$extras.child_membership_id)
}

/** Adds what `seesJoinUrl` needs to know of a receptionist whose child is at the centre. */
export function withChildMembership(query: Query<typeof Session>, user: User): void {
  if (!user.isGuardian || !can(user, 'sessions.read', 'centre')) return
  const membership = membershipsAtSession(childrenOf(user.id)).select('id').limit(1)
  query.select('sessions.*').select(membership.as('child_membership_id'))
}

export default class SessionPolicy extends BasePolicy {
  static reachableBy(user: User): Query<typeof Session> {
    return withinReach(Session.query(), user, 'sessions.read', {
      assigned: (query) => whereAssignedTo(query, user.id),
      children: (query) => whereAttendedBy(query, childrenOf(user.id)),
      own: (query) => whereAttendedBy(query, [user.id]),
    })
  }

  update(user: User, session: Session): boolean {
    return holdsOverSession(user, 'sessions.manage', session)
  }

  /** Standing in for one session gives no say over the others. */
  changeSeries(user: User, { occursOn, cohort }: Session): boolean {
    return (
      occursOn !== null && holdsOverSession(user, 'sessions.manage', { teacherId: null, cohort })
    )
  }

  /** Teachers arrange their own sessions, but not who else teaches. */
  chooseTeacher(user: User): boolean {
    return can(user, 'sessions.manage', 'centre')
  }

  takeRegister(user: User, session: Session): boolean {
    return holdsOverSession(user, 'attendance.record', session)
  }
}
