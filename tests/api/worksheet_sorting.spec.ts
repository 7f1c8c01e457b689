import { test } from '@japa/runner'
import sharp from 'sharp'
import { publish, StoredFile, transaction } from '#shared'
import { refusal } from '#tests/support/api_client'
import { contentsOf, eventsSettled } from '#tests/support/database'
import { aCohortForHomework, formWithFiles } from '#tests/support/homework'
import { captured, colourNear, drawnOn, printed, scannedPdf, torn } from '#tests/support/scans'
import { aWorksheet, download, inShort } from '#tests/support/worksheets'

const PHOTO = { tilt: 0.15, surround: 0.15, shade: 0.25, side: 2400, blur: 1, grain: 10 }
const blot = (colour) => `<rect x="15" y="15" width="10" height="10" fill="${colour}"/>`

async function filesOf(centre) {
  const files = await centre.run(() => StoredFile.query().orderBy('name'))
  return files.map(({ name }) => name)
}

test.group('Sorting a pile', (group) => {
  let cast
  group.setup(async () => void (cast = await aCohortForHomework()))

  async function handedOut(ruledPages = 2, { teacher, set } = cast) {
    const given = await set()
    const worksheet = await aWorksheet(teacher, given.homework, { ruledPages })
    return { ...given, worksheet, sheets: await worksheet.sheets() }
  }

  test('puts scans and photos upright and in order, and keeps no pile', async ({ assert }) => {
    const own = await aCohortForHomework()
    const { centre, teacher } = own
    const { worksheet, sheets, anns, bos } = await handedOut(3, own)
    const inks = ['#f00', '#0f0', '#00f', '#0ff', '#f0f', '#ff0']
    const [a1, a2, a3, b1, b2, b3] = await Promise.all(
      sheets.map((sheet, index) => drawnOn(sheet, blot(inks[index])))
    )
    const back = (await printed(await worksheet.pdf(`studentId=${own.ann.id}`)))[3]

    const pile = await scannedPdf([
      await captured(b3, { degrees: 182 }),
      await captured(await torn(a2, [0]), { degrees: -3, quality: 40 }),
      await captured(back, { grain: 8, shade: 0.1 }),
      await captured(b1, { degrees: 91, blur: 1 }),
      await captured(a1, { degrees: 268 }),
    ])
    const first = await worksheet.upload(pile)
    assert.deepEqual(inShort(first), { Ann: [1, 2], Bo: [1, 3], others: ['BLANK'] })
    assert.deepEqual(
      first.copies.map(({ missing }) => missing),
      [[3], [2]]
    )
    assert.isNull(first.progress)
    const queue = await teacher.get('/marking-queue')
    assert.sameMembers(
      queue.map(({ student }) => student.name),
      ['Ann Test', 'Bo Test']
    )

    await worksheet.upload(
      await captured(b2, { ...PHOTO, degrees: 200 }),
      await captured(await torn(a3, [1, 3]), { ...PHOTO, degrees: 80 })
    )
    const shown = []
    for (const path of [anns, bos]) {
      const [{ pages, missing }] = await teacher.get(`${path}/pages`)
      assert.isEmpty(missing)
      for (const { imageUrl } of pages) {
        const colour = await colourNear(await download(imageUrl), 21, 21)
        shown.push(`#${colour.map((value) => (value > 127 ? 'f' : '0')).join('')}`)
      }
    }
    assert.deepEqual(shown, inks)

    await teacher.delete(`${worksheet.path}/set-aside`)
    assert.deepEqual(
      await filesOf(centre),
      [1, 1, 2, 2, 3, 3].map((number) => `Fractions, page ${number}.jpg`)
    )
  })

  test('does nothing twice, and lets a better scan replace the first', async ({ assert }) => {
    const { centre, teacher, ann } = cast
    const { worksheet, sheets, anns } = await handedOut(1)
    const form = formWithFiles({ scan: await captured(sheets[0]) })
    const [{ id: pileId }] = await Promise.all(
      [1, 2].map(() => teacher.post(`${worksheet.path}/piles`, form))
    )
    const deliverAgain = () =>
      centre.run(() => transaction(async () => publish('worksheet_pile.queued', { pileId })))
    await deliverAgain()
    const before = await contentsOf(centre)
    await deliverAgain()
    assert.deepEqual(await contentsOf(centre), before)

    const better = await captured(await drawnOn(sheets[0], blot('#00f')))
    const overview = await worksheet.upload(better)
    assert.deepEqual(inShort(overview), { Ann: [1], Bo: [], others: ['REPEAT', 'SCANNED_AGAIN'] })
    assert.lengthOf((await teacher.get(anns)).attempts, 1)

    const second = `/worksheet-pages/${overview.setAside[1].id}/placement`
    const placement = { studentId: ann.id, number: 1 }
    assert.equal(refusal(await teacher.send('PUT', second, placement)), '409 PAGE_PRESENT number')
    await teacher.put(second, { ...placement, replace: true })
    const [{ pages }] = await teacher.get(`${anns}/pages`)
    assert.deepEqual(
      pages.map(({ id }) => id),
      [overview.setAside[1].id]
    )
    assert.isBelow((await colourNear(await download(pages[0].imageUrl), 21, 21))[0], 90)
  })

  test('sends a stray page home, unless the uploader cannot reach it', async ({ assert }) => {
    const { centre, admin, ann } = cast
    const [here, there] = [await handedOut(1), await handedOut(1)]
    const abroad = await handedOut(1, await aCohortForHomework())
    const { cohort, teacher: colleague } = await centre.cohort([ann], { name: 'French' })
    const details = { cohortId: cohort.id, title: 'Verbs', dueOn: await centre.day(3) }
    const theirs = await aWorksheet(colleague, await colleague.post('/homework', details))
    const [theirSheet] = await theirs.sheets()

    const strays = [there.sheets[1], abroad.sheets[0], theirSheet]
    const overview = await here.worksheet.upload(
      ...(await Promise.all(strays.map((each) => captured(each))))
    )
    assert.deepEqual(inShort(overview), {
      Ann: [],
      Bo: [],
      others: ['UNKNOWN_CODE', 'OUT_OF_REACH'],
    })
    assert.deepEqual(overview.sentElsewhere, [
      { homeworkId: there.homework.id, title: 'Fractions', pages: 1 },
    ])
    assert.deepEqual(inShort(await there.worksheet.overview()).Bo, [1])
    assert.deepEqual(inShort(await abroad.worksheet.overview()).Ann, [])
    assert.deepEqual(inShort(await theirs.overview()), { Ann: [], others: [] })

    for (const page of overview.setAside) {
      assert.containsSubset(page, { url: null, studentId: null, can: { assign: false } })
      const response = await admin.send('PUT', `/worksheet-pages/${page.id}/placement`, {
        studentId: ann.id,
      })
      assert.equal(refusal(response), '409 NOT_ASSIGNABLE')
    }
  })

  test('gives nobody a photo that shows another student’s sheet', async ({ assert }) => {
    const { teacher, ann, bo } = cast
    const { worksheet, sheets, anns } = await handedOut(1)
    const [anns1, bos1] = [sheets[0], await drawnOn(sheets[1], blot('#f00'))]
    const onADesk = async (width, height, ...placed) =>
      sharp({ create: { width, height, channels: 3, background: '#876' } })
        .composite(placed.map(([input, left, top]) => ({ input, left, top })))
        .jpeg()
        .toBuffer()

    const overview = await worksheet.upload(
      await onADesk(3400, 2400, [anns1, 0, 0], [bos1, 1700, 0]),
      // Bo's codes are gone, and Ann's top two show from under his sheet.
      await onADesk(1700, 2600, [anns1, 0, 0], [await torn(bos1), 0, 230])
    )
    assert.deepEqual(inShort(overview), { Ann: [], Bo: [], others: ['SEVERAL', 'PART'] })
    const both = `/worksheet-pages/${overview.waiting[0].id}/placement`
    assert.equal(
      refusal(await teacher.send('PUT', both, { studentId: bo.id })),
      '409 NOT_ASSIGNABLE'
    )
    assert.containsSubset(overview.waiting[1], { studentId: ann.id, number: 1 })

    // Beside a sheet with no codes, hers is cut out of the photo.
    await worksheet.upload(await onADesk(3400, 2400, [anns1, 0, 0], [await torn(bos1), 1700, 0]))
    const [{ pages }] = await teacher.get(`${anns}/pages`)
    const kept = await sharp(await download(pages[0].imageUrl))
      .raw()
      .toBuffer()
    assert.isFalse(kept.some((value, at) => at % 3 === 0 && value > 200 && kept[at + 1] < 80))
  })

  test('holds a revoked copy, an excused student’s, and a page that comes after the mark', async ({
    assert,
  }) => {
    const { teacher, ann } = cast
    const { worksheet, sheets, anns, bos } = await handedOut(2)
    await teacher.post(`${worksheet.path}/revocation`, { studentId: ann.id })
    await teacher.patch(bos, { excused: true })
    const [fresh1, fresh2] = await worksheet.sheets(`studentId=${ann.id}`)

    await worksheet.upload(
      await captured(sheets[0]),
      await captured(sheets[2]),
      await captured(fresh1)
    )
    await teacher.put(`${anns}/mark`, { score: 4 })
    assert.deepEqual(inShort(await worksheet.upload(await captured(fresh2))), {
      Ann: [1],
      Bo: [],
      others: ['REVOKED', 'NOT_EXPECTED', 'ALREADY_MARKED'],
    })
  })

  test('refuses a pile with a bad file whole, and says which', async ({ assert }) => {
    const { centre, teacher } = cast
    const { worksheet, sheets } = await handedOut(1)
    const good = await captured(sheets[0])
    const before = await contentsOf(centre)

    for (const [bytes, code] of [
      [Buffer.from('<svg/>'), 'VALIDATION_FAILED'],
      [Buffer.from('%PDF-1.7 and no more'), 'PDF_DAMAGED'],
      [good.subarray(0, 300), 'VALIDATION_FAILED'],
    ]) {
      const form = formWithFiles({ 'good.jpg': good, 'bad.jpg': bytes })
      const response = await teacher.send('POST', `${worksheet.path}/piles`, form)
      assert.equal(refusal(response), `422 ${code} files`)
      assert.match(response.body.error, /^bad\.jpg: /)
    }
    await eventsSettled()
    assert.deepEqual(await contentsOf(centre), before)
  })
})
