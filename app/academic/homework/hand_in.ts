import { conflict, invalid, now, publish, today, transaction, type Upload } from '#shared'
import { signalChange } from './announce.js'
import type Assignment from './assignment.js'
import Attempt from './attempt.js'
import HomeworkFile from './homework_file.js'
import { addFiles, removeFiles } from './keep_files.js'

export function saveDraft(found: Assignment, text: string | null | undefined): Promise<void> {
  return withDraft(found, (draft) => draft.merge({ text }).save())
}

export function addToDraft(found: Assignment, uploads: Upload[]): Promise<void> {
  return withDraft(found, ({ id }) => addFiles({ attemptId: id }, uploads, found.studentId))
}

/** An earlier attempt that has the same file keeps it. */
export function removeFromDraft(found: Assignment, fileId: string): Promise<void> {
  return withDraft(found, async ({ id }) =>
    removeFiles(await HomeworkFile.query().where({ attemptId: id, fileId }))
  )
}

export function handIn(found: Assignment, text?: string | null): Promise<void> {
  return transaction(async () => {
    const assignment = await found.lockedWithHomework()
    const last = await Attempt.submittedFor(assignment.id).first()
    const saved = await savedDraft(assignment)
    const wanted = text === undefined ? (saved ?? last)?.text : text

    // A second press of the button, or a retry, is not a second attempt.
    const isSame = last && (wanted ?? null) === last.text && !(await hasOtherFiles(saved, last))
    if (isSame && assignment.stage === 'HANDED_IN') return saved?.delete()
    requireTakesAnswers(assignment)
    if (isSame) throw invalid('text', 'This is the same as last time. Change something first.')

    const draft = saved ?? (await startDraft(assignment))
    if (!wanted?.trim() && !(await HomeworkFile.findBy('attemptId', draft.id)))
      throw invalid('text', 'Type your answer or add a photo first.')
    await draft.merge({ text: wanted, submittedAt: now() }).save()

    const isFirst = assignment.stage === 'TO_DO'
    // An answer that the teacher asked for again is never later than the first one was.
    if (!(await Attempt.findBy({ assignmentId: assignment.id, redoAsked: true })))
      assignment.handedInOn = today()
    await assignment
      .merge({ stage: 'HANDED_IN', submittedAt: draft.submittedAt, redoBy: null })
      .saveAs('handed_in')

    if (isFirst) publishSubmitted(assignment)
    await signalChange(assignment.homework, [assignment])
  })
}

export function publishSubmitted({ studentId, homeworkId, homework, isLate }: Assignment): void {
  publish('homework.submitted', { studentId, homeworkId, title: homework.title, late: isLate })
}

function withDraft(found: Assignment, change: (draft: Attempt) => Promise<unknown>): Promise<void> {
  return transaction(async () => {
    const assignment = await found.lockedWithHomework()
    requireTakesAnswers(assignment)
    await change((await savedDraft(assignment)) ?? (await startDraft(assignment)))
  })
}

function savedDraft({ id }: Assignment): Promise<Attempt | null> {
  return Attempt.query().where('assignmentId', id).whereNull('submittedAt').first()
}

/** It starts as the last attempt, so that nothing has to be typed or uploaded twice. */
async function startDraft({ id }: Assignment): Promise<Attempt> {
  const last = await Attempt.submittedFor(id).first()
  const draft = await Attempt.create({ assignmentId: id, text: last?.text })
  const fileIds = last ? await fileIdsOf(last) : []
  await HomeworkFile.insertAll(fileIds.map((fileId) => ({ attemptId: draft.id, fileId })))
  return draft
}

async function fileIdsOf({ id }: Attempt): Promise<string[]> {
  const links = await HomeworkFile.query().where('attemptId', id).orderBy('fileId')
  return links.map(({ fileId }) => fileId)
}

async function hasOtherFiles(draft: Attempt | null, last: Attempt): Promise<boolean> {
  return draft !== null && String(await fileIdsOf(draft)) !== String(await fileIdsOf(last))
}

function requireTakesAnswers(assignment: Assignment): void {
  assignment.homework.requireOpen()
  if (assignment.takesAnswers) return
  if (assignment.stage === 'MARKED')
    throw conflict('ALREADY_MARKED', 'This has been marked already.')
  if (assignment.stage === 'HANDED_IN')
    throw conflict(
      'ALREADY_HANDED_IN',
      'This is handed in. Ask your teacher if you need to change it.'
    )
  throw conflict('HOMEWORK_EXCUSED', 'You do not need to do this homework.')
}
