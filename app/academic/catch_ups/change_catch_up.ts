import type { User } from '#core'
import {
  addDays,
  conflict,
  currentContext,
  formatDate,
  formatInstant,
  invalid,
  notFound,
  notify,
  now,
  signal,
  today,
  transaction,
} from '#shared'
import { guardianIdsOf } from '../guardian_ids.js'
import type Session from '../sessions/session.js'
import CatchUp from './catch_up.js'
import type { CatchUpChanges } from './catch_up_validator.js'
import { lessonsOf } from './package.js'

const DAYS_TO_CATCH_UP = 7

/** A register taken late still gives the full week. */
export function usualDueDate(session: Session): string {
  return addDays(session.date > today() ? session.date : today(), DAYS_TO_CATCH_UP)
}

/** Needs the session's cohort loaded. */
export function signalCatchUps({ teacherId, cohort }: Session, catchUps: CatchUp[]): void {
  if (catchUps.length === 0) return
  const studentIds = catchUps.map(({ studentId }) => studentId)
  signal('catchUps.read', { studentIds, userIds: [teacherId, cohort.teacherId] })
}

/** Tells the student and their guardians, or else these staff. Needs the session's cohort loaded. */
export async function tellAbout(
  { id, studentId, session, dueOn }: CatchUp,
  template: string,
  staffIds?: string[]
): Promise<void> {
  notify({
    recipientIds: staffIds ?? [studentId, ...(await guardianIdsOf(studentId))],
    template,
    subjectId: studentId,
    entityId: id,
    values: {
      cohort: session.cohort.name,
      when: formatInstant(session.startsAt),
      dueOn: formatDate(dueOn),
    },
    link: `${staffIds ? '/admin' : ''}/catch-ups/${id}`,
  })
}

async function lock(found: CatchUp, version?: number): Promise<CatchUp> {
  const catchUp = await found.locked(version)
  if (catchUp.withdrawnAt) throw notFound()
  await catchUp.load('session', (session) => session.preload('cohort'))
  return catchUp
}

export async function lockUnfinished(found: CatchUp, version?: number): Promise<CatchUp> {
  const catchUp = await lock(found, version)
  if (catchUp.completedAt) throw conflict('CATCH_UP_COMPLETED', 'This catch-up is already done.')
  return catchUp
}

function requireNotPast(dueOn: string | undefined): void {
  if (dueOn && dueOn < today()) throw invalid('dueOn', 'Choose today or a later day.')
}

/** For a student whom the register gave none, such as one who was excused. No mark withdraws it. */
export function setCatchUp(
  found: Session,
  student: User,
  { instructions, dueOn }: Omit<CatchUpChanges, 'version'>
): Promise<CatchUp> {
  return transaction(async () => {
    const session = await found.lockedWithCohort()
    requireNotPast(dueOn)
    const key = { sessionId: session.id, studentId: student.id }
    const catchUp = (await CatchUp.findBy(key)) ?? new CatchUp().merge(key)
    if (catchUp.$isPersisted && !catchUp.withdrawnAt)
      throw conflict('HAS_CATCH_UP', 'This student has a catch-up for it already.', 'studentId')

    catchUp.$setRelated('session', session)
    catchUp.merge({ instructions, dueOn: dueOn ?? usualDueDate(session) })
    await catchUp.merge({ setByHand: true, withdrawnAt: null, completedAt: null }).saveAs('set')
    await tellAbout(catchUp, 'catch_up_set')
    signalCatchUps(session, [catchUp])
    return catchUp
  })
}

export function changeCatchUp(
  found: CatchUp,
  { version, ...changes }: CatchUpChanges
): Promise<CatchUp> {
  return transaction(async () => {
    const catchUp = await lockUnfinished(found, version)
    signalCatchUps(catchUp.session, [catchUp])
    return catchUp.merge(changes).save()
  })
}

export function withdrawCatchUp(found: CatchUp): Promise<CatchUp> {
  return transaction(async () => {
    const catchUp = await lockUnfinished(found)
    signalCatchUps(catchUp.session, [catchUp])
    return catchUp.merge({ withdrawnAt: now(), setByHand: false }).saveAs('withdrawn')
  })
}

/** The student must have finished its lessons. Staff may know that the work was done another way. */
export function completeCatchUp(found: CatchUp): Promise<CatchUp> {
  return transaction(async () => {
    const catchUp = await lock(found)
    if (catchUp.completedAt) return catchUp

    if (currentContext()?.actor?.id === catchUp.studentId) {
      const left = (await lessonsOf(catchUp)).find(({ state }) => state === 'TO_DO')
      if (left) throw conflict('CATCH_UP_UNFINISHED', `Finish the lesson “${left.title}” first.`)
    }
    signalCatchUps(catchUp.session, [catchUp])
    return catchUp.merge({ completedAt: now() }).saveAs('completed')
  })
}
