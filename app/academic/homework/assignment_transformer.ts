import { BaseTransformer } from '@adonisjs/core/transformers'
import { currentUser, type Person, person } from '#core'
import type { FileData, Query } from '#shared'
import type { WorkStatus } from '../gradebook/source.js'
import type { RubricMark } from '../marking/rubric.js'
import type Assignment from './assignment.js'
import type Attempt from './attempt.js'
import HomeworkPolicy from './homework_policy.js'
import {
  filesOf,
  type HomeworkSummary,
  type HomeworkTask,
  summaryOf,
  taskOf,
} from './homework_transformer.js'

export type AssignmentData = {
  id: string
  homework: HomeworkSummary
  studentId: string
  student: Person
  status: WorkStatus
  /** This student's own date, after any extension or request to try again. */
  dueOn: string
  extendedDueOn: string | null
  handedInOn: string | null
  late: boolean
  score: number | null
  version: number
  can: { update: boolean; mark: boolean; handIn: boolean }
}

type AnswerData = { text: string | null; files: FileData[] }

export type AttemptData = AnswerData & {
  id: string
  onPaper: boolean
  submittedAt: string
  score: number | null
  rubricMarks: RubricMark[] | null
  comment: string | null
  redoAsked: boolean
}

export type AssignmentDetail = AssignmentData &
  HomeworkTask & {
    /** The latest first. */
    attempts: AttemptData[]
    /** What the student would hand in now. Nobody else is shown it. */
    draft: (AnswerData & { started: boolean }) | null
  }

export function withHomework(query: Query<typeof Assignment>): Query<typeof Assignment> {
  return query.preload('student').preload('homework', (homework) => homework.preload('cohort'))
}

export function withAttempts(query: Query<typeof Assignment>): Query<typeof Assignment> {
  return query
    .preload('student')
    .preload('homework', (homework) =>
      homework.preload('cohort').preload('attachments', (links) => links.preload('file'))
    )
    .preload('attempts', (attempts) =>
      attempts
        .orderByRaw('submitted_at desc, id desc')
        .preload('files', (links) => links.preload('file'))
    )
}

export default class AssignmentTransformer extends BaseTransformer<Assignment> {
  toObject(): AssignmentData {
    const assignment = this.resource
    const { homework } = assignment
    const user = currentUser()
    return {
      ...this.pick(assignment, [
        'id',
        'studentId',
        'status',
        'dueOn',
        'extendedDueOn',
        'handedInOn',
        'score',
        'version',
      ]),
      homework: summaryOf(homework),
      student: person(assignment.student),
      late: assignment.isLate,
      can: {
        update: HomeworkPolicy.holds(user, 'homework.manage', homework),
        mark: !assignment.excused && HomeworkPolicy.holds(user, 'marking.manage', homework),
        handIn: assignment.studentId === user.id && assignment.takesAnswers,
      },
    }
  }
}

export function detailOf(assignment: Assignment): AssignmentDetail {
  const data = new AssignmentTransformer(assignment).toObject()
  // A draft sorts first. Without one, the next answer starts from the last.
  const [latest] = assignment.attempts
  const draft = {
    text: latest?.text ?? null,
    files: filesOf(latest?.files ?? []),
    started: latest?.submittedAt === null,
  }

  return {
    ...data,
    ...taskOf(assignment.homework),
    attempts: assignment.attempts.filter(({ submittedAt }) => submittedAt).map(attemptOf),
    draft: data.can.handIn ? draft : null,
  }
}

function attemptOf(attempt: Attempt): AttemptData {
  const { id, text, onPaper, score, rubricMarks, comment, redoAsked } = attempt
  const submittedAt = attempt.submittedAt!.toISOString()
  const files = filesOf(attempt.files)
  return { id, text, files, onPaper, submittedAt, score, rubricMarks, comment, redoAsked }
}
