import { test } from '@japa/runner'
import { aCentre } from '#tests/support/centres'
import { captured, drawnOn, seeded } from '#tests/support/scans'
import { aWorksheet } from '#tests/support/worksheets'
import { readPage } from '#app/integrations/worksheets/paper/read_page'
import { systemSql } from '#shared'

// Set SCANS to measure the read rate on that many pages of each kind (see docs/staff.md).
const SCANS = Number(process.env.SCANS ?? 3)

const quarterTurn = (random) => 90 * Math.floor(random(0, 4))

const KINDS = {
  'scan': (random) => ({
    degrees: quarterTurn(random) + random(-4, 4),
    side: random(1750, 2400),
    blur: random(0.3, 1),
    grain: 6,
    quality: Math.round(random(40, 80)),
  }),
  'photo': (random) => ({
    degrees: quarterTurn(random) + random(-15, 15),
    tilt: random(-0.2, 0.2),
    surround: random(0.05, 0.2),
    shade: random(0, 0.4),
    side: 2400,
    blur: random(0.5, 1.6),
    grain: 12,
    quality: Math.round(random(50, 85)),
  }),
  'poor photo': (random) => ({
    degrees: random(0, 360),
    tilt: random(-0.3, 0.3),
    surround: random(0.05, 0.3),
    shade: random(0.2, 0.6),
    side: random(1300, 2000),
    blur: random(0.8, 2),
    grain: 20,
    quality: Math.round(random(25, 60)),
  }),
}

/** Pencil anywhere on the page, the codes included. */
function scribbles(random) {
  const line = () => Array.from({ length: 8 }, () => random(0, 100).toFixed(1)).join(' ')
  const lines = Array.from({ length: 6 }, () => `<polyline points="${line()}"/>`)
  return `<g fill="none" stroke="#445" stroke-width="0.2">${lines.join('')}</g>`
}

test('spoiled pages are read as their own student’s, or not at all', async ({ assert }) => {
  const centre = await aCentre()
  const students = []
  for (const firstName of 'ABCDEFGHIJ'.slice(0, Math.ceil(SCANS / 2)))
    students.push(await centre.member('STUDENT', { firstName }))
  const { cohort, teacher } = await centre.cohort(students)
  const details = { cohortId: cohort.id, title: 'Fractions', dueOn: await centre.day(3) }
  const worksheet = await aWorksheet(teacher, await teacher.post('/homework', details))

  // The tokens are seeded too, since a code's pattern decides how well it bears damage.
  const random = seeded(8)
  const tokens = students.map(() => Array.from({ length: 24 }, () => random(0, 10) | 0).join(''))
  for (const [index, { id }] of students.entries()) {
    const values = { id, token: tokens[index] }
    await systemSql('update worksheet_codes set token = :token where student_id = :id', values)
  }
  const sheets = await worksheet.sheets()

  const tally = {}
  for (const [kind, lookOf] of Object.entries(KINDS)) {
    tally[kind] = { sorted: 0, suggested: 0, unread: 0, wrong: 0 }
    for (let count = 0; count < SCANS; count++) {
      const index = count % sheets.length
      const sheet = await drawnOn(sheets[index], scribbles(random))
      const read = await readPage(await captured(sheet, { ...lookOf(random), seed: count }))
      const isRight = read.token === tokens[index >> 1] && read.number === (index % 2) + 1
      const named = read.kind === 'WHOLE' ? 'sorted' : 'suggested'
      tally[kind][read.token ? (isRight ? named : 'wrong') : 'unread']++
    }
  }

  if (process.env.SCANS) console.table(tally)
  for (const kind of Object.keys(KINDS)) assert.equal(tally[kind].wrong, 0, kind)
  assert.isAtLeast(tally.scan.sorted / SCANS, 0.98)
  assert.isAtLeast(tally.photo.sorted / SCANS, 0.95)
}).timeout(60_000 + SCANS * 20_000)
