import { addDays, conflict, now, today } from '#shared'
import { signalChange } from './announce.js'
import type Assignment from './assignment.js'
import Attempt from './attempt.js'

const DAYS_TO_REDO = 7

/**
 * For a scanned page. Puts a locked assignment in the marking queue, unless it is marked, and
 * answers the attempt that the page is part of.
 */
export async function collectPaper(assignment: Assignment): Promise<Attempt> {
  requireNotExcused(assignment)
  const attempt = await takeInPaper(assignment)
  // The new time gives it a new version, which tells a teacher who has it open.
  if (assignment.stage !== 'MARKED')
    assignment.merge({ stage: 'HANDED_IN', redoBy: null, submittedAt: now() })

  await assignment.merge({ collected: true }).saveAs('collected')
  await signalChange(assignment.homework, [assignment])
  return attempt
}

/** For when an attempt has lost its last scanned page. A mark that it was given stands. */
export async function releasePaper(assignment: Assignment, attemptId: string): Promise<void> {
  const attempt = await Attempt.submittedFor(assignment.id).firstOrFail()
  if (attempt.id !== attemptId) return

  if (attempt.onPaper && !attempt.isReturned) await dropPaperAttempt(assignment, attempt)
  await assignment.merge({ collected: false }).saveAs('released')
  await signalChange(assignment.homework, [assignment])
}

/**
 * The latest attempt, or a new one on paper if the student still owes one. Paper is often dealt
 * with days after it came in, so it is on time unless the teacher says otherwise.
 */
export function takeInPaper(assignment: Assignment): Promise<Attempt> {
  const { id, deadline, stage } = assignment
  if (stage === 'HANDED_IN' || stage === 'MARKED') return Attempt.submittedFor(id).firstOrFail()

  assignment.handedInOn ??= deadline < today() ? deadline : today()
  assignment.submittedAt = now()
  return Attempt.create({ assignmentId: id, onPaper: true, submittedAt: assignment.submittedAt })
}

/** Undoes `takeInPaper`. The caller saves the assignment. */
export async function dropPaperAttempt(assignment: Assignment, attempt: Attempt): Promise<void> {
  await attempt.delete()
  const earlier = await Attempt.submittedFor(assignment.id).first()
  assignment.submittedAt = earlier?.submittedAt ?? null
  if (earlier) assignment.merge({ stage: 'REDO', redoBy: redoDay() })
  else assignment.merge({ stage: 'TO_DO', handedInOn: null })
}

export function redoDay(): string {
  return addDays(today(), DAYS_TO_REDO)
}

export function requireNotExcused({ excused }: Assignment): void {
  if (excused) throw conflict('HOMEWORK_EXCUSED', 'This student is excused from this homework.')
}
