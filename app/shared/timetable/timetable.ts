import type { AttendanceStatus } from '../events/payloads/timetable_events.js'
import { registry } from '../modules/registry.js'

/** Dates are the centre's, and both are inclusive. A part that is left out narrows nothing. */
export type TimetableFilter = {
  from?: string
  to?: string
  cohortIds?: string[]
  studentIds?: string[]
}

export type CohortFact = { id: string; name: string; teacherId: string | null; archived: boolean }

export type MembershipFact = {
  id: string
  cohortId: string
  studentId: string
  startsOn: string
  endsOn: string | null
}

export type SessionFact = {
  id: string
  cohortId: string
  cohortName: string
  teacherId: string | null
  /** Differs from `teacherId` when a substitute teaches. */
  cohortTeacherId: string | null
  date: string
  startsAt: Date
  endsAt: Date
  cancelled: boolean
  registerTaken: boolean
}

/** A student with a seat in one session, for a make-up or a trial. */
export type GuestFact = { sessionId: string; studentId: string }

export type MarkFact = {
  id: string
  sessionId: string
  cohortId: string
  studentId: string
  date: string
  status: AttendanceStatus
}

export type PeriodFact = { id: string; name: string; startsOn: string; endsOn: string }

/**
 * What the academic module lets its peers read. Events say that something changed; this says how
 * things stand now, so that no peer keeps a copy that could drift. Nothing here is authorised.
 */
export type Timetable = {
  cohorts(filter?: Pick<TimetableFilter, 'cohortIds'>): Promise<CohortFact[]>
  /** Those that overlap the dates. */
  memberships(filter: TimetableFilter): Promise<MembershipFact[]>
  /** With `studentIds`, the sessions on whose date one of them was a member. */
  sessions(filter: TimetableFilter & { teacherId?: string }): Promise<SessionFact[]>
  guests(sessionIds: string[]): Promise<GuestFact[]>
  marks(filter: TimetableFilter): Promise<MarkFact[]>
  terms(): Promise<PeriodFact[]>
  closures(): Promise<PeriodFact[]>
}

export function timetable(): Timetable {
  return registry.modules.find((module) => module.timetable)!.timetable!
}
