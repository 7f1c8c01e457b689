import { createRequire } from 'node:module'
import type { OverlayOptions } from 'sharp'
import { Assignment, Cohort, markHomework, Membership, setHomework } from '#academic'
import { qrSvg } from '#core'
import type { Annotation } from '#documents'
import {
  annotatePage,
  prepareWorksheet,
  sortPage,
  WorksheetCode,
  WorksheetPage,
} from '#integrations'
import { addDays, instantAt, today } from '#shared'
import { actAs } from './act_as.js'
import type { DemoPeople } from './demo_people.js'

const SUMS = ['6 × 7', '8 × 4', '9 × 6', '7 × 8']
const ANSWERS = [
  [42, 32, 56, 56],
  [42, 32, 54, 56],
  [42, 36, 54, 56],
]

const topOf = (row: number): number => 200 + row * 110
const RED = { colour: '#d92d20', size: 6 }
const MARKS: Annotation[] = [
  ...[0, 1, 3].map((row): Annotation => {
    const y = (topOf(row) + 20) / 0.7
    return { ...RED, kind: 'TICK', points: [520, y, 540, y + 22, 585, y - 30] }
  }),
  { ...RED, kind: 'TEXT', size: 34, points: [520, topOf(2) / 0.7], text: 'Try 10 × 6, less 6' },
]

/**
 * Three copies have come back: one is marked, one is in the queue, and one could not be read. They
 * are drawn here and not scanned, which would take the demo several seconds.
 */
export async function createWorksheets({ staff: { teacher } }: DemoPeople): Promise<void> {
  const cohort = await Cohort.findByOrFail('name', 'Junior Maths')
  const members = Membership.notEndedBy(today()).where('cohortId', cohort.id).orderBy('studentId')
  const studentIds = (await members.limit(ANSWERS.length)).map(({ studentId }) => studentId)

  await actAs(teacher, instantAt(addDays(today(), -1), '19:00'), async () => {
    const homework = await setHomework(cohort, {
      title: 'Times tables check',
      instructions: SUMS.map((sum) => `<p>${sum} =</p>`).join(''),
      dueOn: addDays(today(), 8),
      points: SUMS.length,
      studentIds,
    })
    const { id: worksheetId } = await prepareWorksheet(homework, { ruledPages: 1 })
    const copies = Assignment.query().where('homeworkId', homework.id).orderBy('studentId')

    for (const [index, work] of (await copies.preload('student')).entries()) {
      const { token } = await WorksheetCode.findByOrFail({ worksheetId, studentId: work.studentId })
      const isLegible = index < 2
      const jpeg = await drawCopy(work.student.name, ANSWERS[index]!, isLegible && token)
      const finding = isLegible
        ? { kind: 'WHOLE' as const, token, number: 1 }
        : { kind: 'NO_CODE' as const }
      const page = new WorksheetPage().merge({ worksheetId, position: index + 1 })
      await sortPage(page, { ...finding, jpeg }, teacher)
      if (index > 0) continue

      await annotatePage(page, { annotations: MARKS })
      await markHomework(work, {
        score: 3,
        comment: 'Nearly all right. Have another look at 9 × 6.',
      })
    }
  })
}

/** With no token, its codes are smudges. */
async function drawCopy(name: string, answers: number[], token: string | false): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  const fontfile = createRequire(import.meta.url).resolve(
    '@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf'
  )
  const words = (text: string, left: number, top: number): OverlayOptions => ({
    input: { text: { text, font: 'Noto Sans 28', fontfile, rgba: true } },
    left,
    top,
  })
  const code = token
    ? qrSvg(token).replace('<svg ', '<svg width="64" height="64" ')
    : '<svg width="64" height="64"><rect x="9" y="9" width="46" height="46" rx="9" fill="#999"/></svg>'

  return sharp({ create: { width: 700, height: 990, channels: 3, background: 'white' } })
    .composite([
      ...[18, 618].flatMap((left) =>
        [18, 908].map((top) => ({ input: Buffer.from(code), left, top }))
      ),
      words(`<b>${name}</b>`, 110, 38),
      ...SUMS.map((sum, row) =>
        words(
          `${sum} =   <span foreground="#2b46b5"><i>${answers[row]}</i></span>`,
          110,
          topOf(row)
        )
      ),
    ])
    .jpeg()
    .toBuffer()
}
