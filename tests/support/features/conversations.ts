export const permissions = `
  #                             admin sup fin teach parent student  IT recep assess vendor

  # Supervisors read every thread, and write only where they are the student's teacher
  conversations.read              *    *   -    a     c      -      -    -     -      -
  conversations.write             a    a   -    a     c      -      -    -     -      -
  announcements.read              *    *   o    o     o      o      o    o     o      -
  announcements.send              *    *   -    a     -      -      -    -     -      -
`

export const goodValues = { title: 'Walked', body: 'Walked' }

export const neverAStudent = [
  'conversations.guardian_id',
  'conversations.teacher_id',
  'announcements.author_id',
]

export async function busyChild({ teacher, child, parent, otherParent, cohort, name }) {
  const [{ id }] = await teacher.post('/conversations', {
    studentId: child.id,
    recipientIds: [parent.id, otherParent.id],
    body: `${name} did well`,
  })
  await parent.post(`/conversations/${id}/messages`, { body: `I will tell ${name}` })
  await teacher.post('/announcements', {
    cohortId: cohort.id,
    audiences: ['GUARDIANS', 'STUDENTS'],
    title: `Well done, ${name}`,
    body: `${name} won the quiz`,
  })
}
