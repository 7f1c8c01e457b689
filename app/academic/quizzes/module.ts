import type { Grant, ModuleDeclaration } from '#shared'
import { MANAGERS, TEACHING } from '../permissions.js'
import { handInOverdue } from './attempts/hand_in.js'
import { quizRoutes } from './routes.js'

const permissions = {
  'questions.read': {
    label: 'Read the question bank, with its answers',
    centre: [...MANAGERS, ...TEACHING],
  },
  'questions.manage': { label: 'Write questions', centre: ['CENTER_ADMIN'], own: TEACHING },
  'quizzes.read': { label: 'See quizzes', centre: MANAGERS, assigned: TEACHING },
  'quizzes.manage': {
    label: 'Write, open and close quizzes',
    centre: ['CENTER_ADMIN'],
    assigned: TEACHING,
  },
  'quizzes.take': { label: 'Take quizzes', own: ['STUDENT'] },
  'quizAttempts.read': {
    label: 'See attempts at quizzes',
    centre: MANAGERS,
    assigned: TEACHING,
    children: ['PARENT'],
    own: ['STUDENT'],
  },
} satisfies Record<string, Grant>

export const quizzesModule: ModuleDeclaration = {
  name: 'quizzes',
  partOf: 'learning',
  permissions,
  routes: quizRoutes,
  schedules: [
    {
      name: 'quizzes.hand_in_overdue',
      cron: '*/5 * * * *',
      scope: 'each centre',
      run: () => handInOverdue(),
    },
  ],
  messages: {
    quiz_marked: {
      label: 'Quiz marked by a teacher',
      subject: '{{title}} has been marked',
      body: 'The quiz result for {{subject.firstName}} is ready.',
      sample: { title: 'Halves and quarters' },
      linkLabel: 'See the result',
    },
  },
  recordNames: { quiz_attempts: '(select title from quizzes where quizzes.id = quiz_id)' },
  studentActivity: ['select student_id, created_at from quiz_attempts where centre_id = :centreId'],
  personalData: [
    {
      table: 'questions',
      column: 'author_id',
      title: 'Questions written',
      withheld: ['answer_key', 'explanation', 'right_feedback', 'wrong_feedback'],
      labels: { prompt: null, summary: 'Question' },
      erasure: 'unlink',
    },
    {
      table: 'quiz_attempts',
      column: 'student_id',
      title: 'Quizzes',
      labels: { number: 'Attempt', ends_at: 'Time up', discarded_at: 'Set aside' },
      erasure: 'delete',
      parts: [
        {
          table: 'quiz_answers',
          column: 'attempt_id',
          title: 'Quiz answers',
          // Either would give away a key that has not been released.
          withheld: ['dealt', 'score'],
          labels: { attempt_id: 'Quiz', summary: 'Question', words: 'Answer', response: null },
        },
      ],
    },
  ],
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
}
