import { lockInCentre, now, publish, signal, transaction } from '#shared'
import Mark, { type WorkKind } from './mark.js'

export type NewMark = {
  studentId: string
  kind: WorkKind
  /** The homework or the quiz. */
  workId: string
  /** The student's own record of that work, which the screens link to. */
  recordId: string
  cohortId: string | null
  title: string
  /** `null` withdraws the mark. */
  score: number | null
  outOf: number
}

/** Sets a student's standing mark, and publishes `work.marked` if that changes its percentage. */
export function recordMark(given: NewMark): Promise<void> {
  const { studentId, kind, workId, title, score, outOf } = given

  return transaction(async () => {
    await lockInCentre(`mark ${workId} ${studentId}`)
    const mark = (await Mark.findBy({ workId, studentId })) ?? new Mark()
    if (score === null && !mark.$isPersisted) return

    const percent = score === null ? null : Math.round((score * 1000) / outOf) / 10
    const before = mark.percent ?? null
    // A correction leaves the mark in the period in which it was earned.
    if (before === null && percent !== null) mark.markedAt = now()
    await mark.merge({ ...given, percent }).save()

    signal('marks.read', { studentIds: [studentId] })
    if (percent === before) return
    publish('work.marked', { studentId, kind, workId, revision: mark.version, title, percent })
  })
}

export async function retitleMarks(workId: string, title: string): Promise<void> {
  await Mark.query().where('workId', workId).update({ title })
}
