import { currentContext, formatDate, type MessageDeclaration, notify } from '#shared'
import type Cohort from '../cohorts/cohort.js'
import { guardianIdsOf } from '../guardian_ids.js'

type Place = Pick<Cohort, 'id' | 'name' | 'teacherId'>

const sample = { from: 'Junior Maths', to: 'Maths Club', date: '3 March 2026' }

export const moveMessages: Record<string, MessageDeclaration> = {
  student_moved: {
    label: 'Change of cohort or teacher, for the family',
    subject: 'A change to {{subject.firstName}}’s sessions',
    body: 'From {{date}}, {{subject.firstName}} {{#if moves}}is in {{to}} instead of {{from}}{{/if}}{{#unless moves}}continues {{to}}{{/unless}}{{#if newTeacher}}, with a new teacher{{/if}}.',
    sample: { ...sample, moves: true, newTeacher: true },
    linkLabel: 'See the timetable',
    email: true,
  },
  student_leaving: {
    label: 'Student leaving, for their teacher',
    subject: '{{subject.name}} is moving on from {{from}}',
    body: 'From {{date}}, they will not be on your registers for it.',
    sample,
    email: true,
  },
  student_joining: {
    label: 'Student joining, for their new teacher',
    subject: '{{subject.name}} is joining you',
    body: 'They are in {{to}} from {{date}}.',
    sample,
    linkLabel: 'Open the cohort',
    email: true,
  },
}

/**
 * Tells the family and both teachers. Every transfer is told in the same words, so that nobody can
 * know which of them came from a complaint.
 */
export async function tellOfMove(
  studentId: string,
  from: Place,
  to: Place,
  startsOn: string
): Promise<void> {
  const newTeacher = to.teacherId !== null && to.teacherId !== from.teacherId
  const values = { from: from.name, to: to.name, date: formatDate(startsOn) }

  notify({
    template: 'student_moved',
    recipientIds: await guardianIdsOf(studentId),
    subjectId: studentId,
    values: { ...values, moves: from.id !== to.id, newTeacher },
    link: `/children/${studentId}`,
  })

  const tell = (teacherId: string | null, template: string, link?: string): void => {
    if (!teacherId || teacherId === currentContext()?.actor?.id) return
    notify({ template, recipientIds: [teacherId], subjectId: studentId, values, link })
  }
  if (from.teacherId !== to.teacherId) tell(from.teacherId, 'student_leaving')
  tell(to.teacherId, 'student_joining', `/admin/cohorts/${to.id}`)
}
