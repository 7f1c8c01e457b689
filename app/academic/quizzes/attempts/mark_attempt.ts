import { conflict, invalid, notify, now, transaction } from '#shared'
import { guardianIdsOf } from '../../guardian_ids.js'
import QuizAnswer from './answer.js'
import type QuizAttempt from './attempt.js'
import type { AttemptMarks } from './attempt_validator.js'
import { recordBest, settle } from './settle.js'

/** Scores the written answers, and overrules the server's score for any other that is named. */
export function markAttempt(found: QuizAttempt, marks: AttemptMarks): Promise<void> {
  const { scores = [], comment, version } = marks

  return transaction(async () => {
    const attempt = await found.inTurn(version)
    if (attempt.status === 'IN_PROGRESS')
      throw conflict('NOT_HANDED_IN', 'The student is still answering this.')

    const answers = await QuizAnswer.inAttempt(attempt.id)
    for (const [index, { position, score }] of scores.entries()) {
      const answer = answers[position - 1]
      if (!answer) throw invalid(`scores.${index}.position`, 'There is no such question.')
      if (score > answer.points)
        throw invalid(`scores.${index}.score`, `This question is out of ${answer.points}.`)
      answer.score = score
    }
    const unmarked = answers.find(({ score }) => score === null)
    if (unmarked) throw invalid('scores', `Give question ${unmarked.position} a mark.`)

    const before = attempt.version
    await settle(attempt.merge({ comment }), answers, 'marked')
    if (attempt.version !== before) await tellFamily(attempt)
  })
}

/** The attempt stops counting, towards the mark and towards the limit. */
export function discardAttempt(found: QuizAttempt): Promise<void> {
  return transaction(async () => {
    const attempt = await found.inTurn()
    await attempt.merge({ discardedAt: now() }).saveAs('set_aside')
    await recordBest(attempt)
  })
}

async function tellFamily({ id, studentId, quiz }: QuizAttempt): Promise<void> {
  notify({
    recipientIds: [studentId, ...(await guardianIdsOf(studentId))],
    template: 'quiz_marked',
    subjectId: studentId,
    entityId: id,
    values: { title: quiz.title },
    link: `/quizzes/${id}`,
  })
}
