import { conflict, invalid, now, today, transaction } from '#shared'
import { recordMark } from '../gradebook/record_mark.js'
import { applyRubric, type RubricMark } from '../marking/rubric.js'
import { signalChange, tellFamilies } from './announce.js'
import type Assignment from './assignment.js'
import Attempt from './attempt.js'
import { publishSubmitted } from './hand_in.js'
import { dropPaperAttempt, redoDay, requireNotExcused, takeInPaper } from './on_paper.js'
import type Homework from './homework.js'
import type { Arrangement, Marking, Redo } from './homework_validator.js'

/** Marks the latest attempt. If no answer is waiting or marked, the work is taken to be on paper. */
export function markHomework(found: Assignment, marking: Marking): Promise<void> {
  return transaction(async () => {
    const assignment = await found.lockedWithHomework(marking.version)
    requireNotExcused(assignment)
    const { homework, stage, score: before } = assignment
    const result = resultOf(homework, marking)

    const attempt = await takeInPaper(assignment)
    if (marking.handedInOn) await datePaper(assignment, marking.handedInOn)
    const isNews =
      (marking.comment ?? attempt.comment) !== attempt.comment || result.score !== before
    await attempt.merge({ ...result, comment: marking.comment }).save()

    await settle(assignment.merge({ stage: 'MARKED', redoBy: null, markedAt: now() }), 'marked')
    if (await isFirstReturnOfPaper(assignment, stage)) publishSubmitted(assignment)
    if (isNews || stage !== 'MARKED') await tellFamilies('homework_marked', homework, [assignment])
  })
}

/** Any mark that the work has stands until the next attempt is marked. */
export function askToRedo(found: Assignment, { comment, dueOn, version }: Redo): Promise<void> {
  return transaction(async () => {
    const assignment = await found.lockedWithHomework(version)
    requireNotExcused(assignment)
    assignment.homework.requireOpen()
    const attempt = await Attempt.submittedFor(assignment.id).first()
    if (!attempt) throw conflict('NOT_HANDED_IN', 'Nothing has been handed in yet.')
    if (dueOn && dueOn < today()) throw invalid('dueOn', 'Choose today or a later day.')

    if (await isFirstReturnOfPaper(assignment, assignment.stage)) publishSubmitted(assignment)
    await attempt.merge({ comment, redoAsked: true }).save()
    const redoBy = dueOn ?? redoDay()
    await settle(assignment.merge({ stage: 'REDO', redoBy, collected: false }), 'sent_back')
    await tellFamilies('homework_redo', assignment.homework, [assignment])
  })
}

/** For a mark given by mistake. The work goes back to where it was before. */
export function removeMark(found: Assignment): Promise<void> {
  return transaction(async () => {
    const assignment = await found.lockedWithHomework()
    if (assignment.stage !== 'MARKED') return
    const attempt = await Attempt.submittedFor(assignment.id).firstOrFail()

    if (attempt.onPaper && !assignment.collected) {
      await dropPaperAttempt(assignment, attempt)
    } else {
      await attempt.merge({ score: null, rubricMarks: null, comment: null }).save()
      assignment.stage = 'HANDED_IN'
    }
    await settle(assignment.merge({ markedAt: null }), 'unmarked')
  })
}

/** Gives one student more time, or excuses them. An excused student's mark does not count. */
export function arrange(found: Assignment, { version, ...changes }: Arrangement): Promise<void> {
  return transaction(async () => {
    const assignment = await found.lockedWithHomework(version)
    const { homework, dueOn, excused, stage, extendedDueOn } = assignment
    const extension = changes.extendedDueOn
    if (extension && extension !== extendedDueOn && extension <= homework.dueOn)
      throw invalid('extendedDueOn', 'Choose a day after the due date.')

    await settle(assignment.merge(changes), 'updated')
    if (assignment.excused) {
      if (!excused) await tellFamilies('homework_excused', homework, [assignment])
    } else if (stage === 'TO_DO' && (excused || assignment.dueOn !== dueOn)) {
      await tellFamilies(excused ? 'homework_set' : 'homework_moved', homework, [assignment])
    }
  })
}

/** Saves the assignment with the mark that now stands: that of its latest marked attempt. */
async function settle(assignment: Assignment, verb: string): Promise<void> {
  const marked = await Attempt.submittedFor(assignment.id).whereNotNull('score').first()
  assignment.score = assignment.excused ? null : (marked?.score ?? null)
  await assignment.saveAs(verb)

  const { id: recordId, studentId, score, homework } = assignment
  const { id: workId, cohortId, title, points: outOf } = homework
  await recordMark({ kind: 'HOMEWORK', studentId, workId, recordId, cohortId, title, score, outOf })
  await signalChange(homework, [assignment])
}

function resultOf(
  { rubric, points }: Homework,
  { score, levels }: Marking
): { score: number; rubricMarks: RubricMark[] | null } {
  const rubricMarks = levels ? applyRubric(rubric, levels) : null
  const given = score ?? rubricMarks?.reduce((sum, each) => sum + each.points, 0)
  if (given === undefined) throw invalid('score', 'Give a mark.')
  if (given > points) throw invalid('score', `The mark can be at most ${points}.`)
  return { score: given, rubricMarks }
}

/** The day of a first answer decides lateness, and only paper has none of its own. */
async function datePaper(assignment: Assignment, handedInOn: string): Promise<void> {
  if (handedInOn > today()) throw invalid('handedInOn', 'That day has not come yet.')
  if (await isOnlyPaper(assignment)) assignment.handedInOn = handedInOn
}

/** A scan can be taken back from the wrong student, so paper earns nothing until it is returned. */
async function isFirstReturnOfPaper(assignment: Assignment, stage: string): Promise<boolean> {
  return (stage === 'TO_DO' || stage === 'HANDED_IN') && isOnlyPaper(assignment)
}

async function isOnlyPaper({ id }: Assignment): Promise<boolean> {
  const attempts = await Attempt.submittedFor(id)
  return attempts.length === 1 && attempts[0]!.onPaper
}
