import type { MessageDeclaration } from '#shared'

const sample = { cohort: 'Year 6 Maths', when: 'Tue 3 Mar, 17:00', dueOn: '10 March 2026' }
const linkLabel = 'Open the catch-up'

export const catchUpMessages = {
  catch_up_set: {
    label: 'Catch-up set by a teacher',
    subject: 'A catch-up for {{subject.firstName}}: {{cohort}}',
    body: 'It is for the session on {{when}}, and is due on {{dueOn}}.',
    sample,
    linkLabel,
    email: true,
  },
  catch_up_overdue: {
    label: 'Catch-up overdue, for the family and the teacher',
    subject: '{{subject.firstName}} has a catch-up that is overdue',
    body: 'The catch-up for {{cohort}} on {{when}} was due on {{dueOn}}. It can still be done.',
    sample,
    linkLabel,
    email: true,
  },
  catch_up_escalated: {
    label: 'Catch-up still overdue, for supervisors',
    subject: '{{subject.name}} has still not caught up',
    body: 'The catch-up for {{cohort}} on {{when}} was due on {{dueOn}}. The family and the teacher have been reminded.',
    sample,
    linkLabel,
    email: true,
  },
} satisfies Record<string, MessageDeclaration>
