import { test } from '@japa/runner'
import { aPicture } from '#tests/support/files'
import { formWithFiles } from '#tests/support/homework'
import { captured, printed, scannedPdf } from '#tests/support/scans'
import { aClass, holdWrites, outboxEmptied, query } from './support/centre.js'
import { aPrepared, hasProc, killOutright, processesOf } from './support/processes.js'

test('a pile that is cut off by kill -9 goes on from where it was', async ({ assert, cleanup }) => {
  const site = await aPrepared('north', cleanup)
  await site.start()
  const { admin } = await aClass(site)
  const [{ id: cohortId }] = await admin.get('/cohorts')
  const dueOn = new Date(Date.now() + 7 * 86_400_000).toISOString().slice(0, 10)
  const homework = await admin.post('/homework', { cohortId, title: 'Fractions', dueOn })
  const overview = `/homework/${homework.id}/worksheet`
  const { id } = await admin.put(overview, { ruledPages: 2 })
  const sheets = await printed((await admin.send('GET', `/worksheets/${id}/pdf`)).bytes)
  const [first, second] = await Promise.all(sheets.map((sheet) => captured(sheet)))

  // More pages than one job takes. Only those with a code lock an assignment, so it stops there.
  const blank = await aPicture(70, 99).jpeg().toBuffer()
  await outboxEmptied(site)
  const job = await holdWrites(site, 'homework_assignments')
  cleanup(job.release)
  const pile = await scannedPdf([blank, second, ...Array(8).fill(blank), first])
  await admin.post(`/worksheets/${id}/piles`, formWithFiles({ pile }))
  await job.reached()
  assert.deepEqual((await admin.get(overview)).progress, { done: 1, total: 11 })
  killOutright(processesOf(site))
  await job.release()

  await site.start()
  await outboxEmptied(site)
  const { copies, setAside, progress } = await admin.get(overview)
  assert.deepEqual(
    copies[0].pages.map(({ number }) => number),
    [1, 2]
  )
  assert.deepEqual(
    setAside.map(({ reason }) => reason),
    ['BLANK', ...Array(8).fill('REPEAT')]
  )
  assert.isNull(progress)
  assert.equal(
    (await query(site, `select 1 from stored_files where name = 'Pile.pdf'`)).rowCount,
    0
  )
}).skip(!hasProc, 'reads /proc')
