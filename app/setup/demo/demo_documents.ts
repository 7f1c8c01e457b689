import { Session } from '#academic'
import type { User } from '#core'
import { annotatePage, type Annotation, createDocument } from '#documents'
import { now, renderPdf } from '#shared'
import { actAs } from './act_as.js'
import type { DemoPeople } from './demo_people.js'

const SUMS = ['3/4 + 1/8 = 7/8', '2/3 of 27 = 18', '5/6 − 1/3 = 4/3', '0.35 as a fraction = 7/20']
/** Where the first line falls on the page, and how far apart the lines are. */
const [ROW, GAP] = [198, 45]

/** A marked test that the family sees, notes for staff only, and a session's handout. */
export async function createDocuments({ staff, students }: DemoPeople): Promise<void> {
  const { teacher, supervisor } = staff
  const student = students[0]!.user

  const test = await add(teacher, 'Fractions check', SUMS, { studentId: student.id, shared: true })
  await test.load('latest')
  const tick = (y: number): Annotation => ({
    kind: 'TICK',
    colour: '#15803d',
    size: 7,
    points: [330, y, 346, y + 18, 378, y - 24],
  })
  const hint = 'Nearly! Change 1/3 to sixths first.'
  const annotations: Annotation[] = [
    ...[ROW, ROW + GAP, ROW + 3 * GAP].map(tick),
    { kind: 'TEXT', colour: '#c81e1e', size: 28, points: [330, ROW + 2 * GAP - 20], text: hint },
  ]
  await actAs(teacher, now(), () => annotatePage(test, test.latest, { page: 1, annotations }))

  const notes = ['Reads fluently, and hesitates over word problems.', 'Start in Junior Maths.']
  await add(supervisor, 'Notes from the first assessment', notes, { studentId: student.id })

  const session = await Session.query()
    .where('teacherId', teacher.id)
    .where('startsAt', '<', now())
    .orderBy('startsAt', 'desc')
    .firstOrFail()
  const steps = ['Find a common denominator.', 'Add the numerators.', 'Simplify if you can.']
  await add(teacher, 'Adding fractions in three steps', steps, {
    sessionId: session.id,
    shared: true,
  })
}

async function add(
  by: User,
  title: string,
  lines: string[],
  values: Parameters<typeof createDocument>[1]
): ReturnType<typeof createDocument> {
  const blocks = lines.map((line, index) => ({
    kind: 'text' as const,
    text: `${index + 1}.  ${line}`,
  }))
  const bytes = await renderPdf({ title, blocks, footer: 'A fictional document' })
  return actAs(by, now(), () =>
    createDocument({ bytes, name: `${title}.pdf`, field: 'file' }, values)
  )
}
