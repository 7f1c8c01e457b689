import type { HttpContext } from '@adonisjs/core/http'
import type Cohort from '../cohorts/cohort.js'
import { referencedCohort } from '../cohorts/cohort_policy.js'
import SessionPolicy from './session_policy.js'

/** The cohort that a new session or schedule is for, if the caller may give it this teacher. */
export async function cohortToSchedule(
  ctx: HttpContext,
  cohortId: string,
  teacherId?: string | null
): Promise<Cohort> {
  const cohort = await referencedCohort(cohortId)
  await authorizeTeacher(ctx, teacherId, cohort.teacherId)
  return cohort
}

export async function authorizeTeacher(
  { bouncer }: HttpContext,
  wanted: string | null | undefined,
  usual: string | null
): Promise<void> {
  if (wanted && wanted !== usual) await bouncer.with(SessionPolicy).authorize('chooseTeacher')
}
