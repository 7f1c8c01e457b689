import { readFileSync } from 'node:fs'
import { aBucket } from '../support/bucket.js'
import { aCopyOf } from '../support/prepared.js'
import { readPdf } from '../support/pdf.js'
import { aPdfOf } from '../support/sample_pdfs.js'
import { expect, expectUsable, PHONE, signIn, test } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

/** An installation that keeps its files in a bucket. */
const onBucket = test.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern
  site: async ({}, use) => {
    const bucket = await aBucket()
    const installation = await aCopyOf('empty', bucket.settings)
    await installation.start()
    await use({ installation, url: installation.url, bucketUrl: bucket.settings.S3_ENDPOINT })
    await installation.discard()
    await bucket.close()
  },
})

const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

/** Where a point of the page, which is 1,000 units wide, is on the screen. */
async function placeOf(page, across, down) {
  const board = page.getByRole('application')
  await board.locator('canvas').first().waitFor()
  await board.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 250))
  const { x, y, width } = await board.boundingBox()
  return { x: x + (across * width) / 1000, y: y + (down * width) / 1000 }
}

async function dragMouse(page, from, to) {
  const [start, end] = [await placeOf(page, ...from), await placeOf(page, ...to)]
  await page.mouse.move(start.x, start.y)
  await page.mouse.down()
  await page.mouse.move(end.x, end.y, { steps: 5 })
  await page.mouse.up()
}

async function dragFinger(page, ...points) {
  const touch = await page.context().newCDPSession(page)
  const places = []
  for (const point of points) places.push(await placeOf(page, ...point))
  for (const [index, place] of places.entries()) {
    const type = index === 0 ? 'touchStart' : 'touchMove'
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints: [place] })
  }
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
}

async function tap(page, ...point) {
  const { x, y } = await placeOf(page, ...point)
  await page.touchscreen.tap(x, y)
}

onBucket(
  'a large scan goes to the bucket, is annotated, and reaches the family',
  async ({ site, newVisitor }) => {
    test.slow()
    const { admin, add, addWithLogin } = await ownCentre(site)
    const student = await add('STUDENT', 'Mina')
    const supervisor = await addWithLogin('CENTER_SUPERVISOR', 'Sam')
    const parent = await addWithLogin('PARENT', 'Pat')
    await admin.post(`/users/${student.id}/guardians`, { guardianId: parent.id })

    const desk = await newVisitor()
    await signIn(desk, site.url, supervisor, `/admin/people/${student.id}?tab=documents`)
    await press(desk, 'Add a document')
    const pdf = await aPdfOf([{ text: 'Question one' }, { turn: 90 }])
    const buffer = Buffer.concat([
      pdf.subarray(0, 9),
      Buffer.alloc(5_000_000, ' '),
      pdf.subarray(9),
    ])
    await desk
      .locator('input[type=file]')
      .setInputFiles({ name: 'Test.pdf', mimeType: 'application/pdf', buffer })
    await desk.getByLabel('Shared with the family').check()
    await expectUsable(desk)
    const put = desk.waitForResponse((response) => response.request().method() === 'PUT')
    await press(desk, 'Add')
    expect([(await put).status(), new URL((await put).url()).origin]).toEqual([200, site.bucketUrl])
    await desk.getByRole('link', { name: 'Test', exact: true }).click()

    const [{ id, latest }] = await admin.get('/documents')
    expect(latest.size).toBe(buffer.length)
    // Each as its page, its kind and where it starts, to the nearest 50 units.
    const drawn = async () =>
      (await admin.get(`/document-versions/${latest.id}/annotations`)).flatMap(
        ({ page, annotations }) =>
          annotations.map(({ kind, points }) =>
            [page, kind, ...points.slice(0, 2).map((each) => Math.round(each / 50) * 50)].join(' ')
          )
      )

    await dragMouse(desk, [100, 100], [300, 100])
    await press(desk, 'Highlight')
    await dragMouse(desk, [100, 300], [500, 300])
    await dragMouse(desk, [100, 400], [500, 400])
    await press(desk, 'Undo')
    await press(desk, 'Move')
    await dragMouse(desk, [200, 100], [300, 200])
    await expect.poll(drawn).toEqual(['1 PEN 200 200', '1 HIGHLIGHT 100 300'])
    await expectUsable(desk)

    const keys = async (tool, ...pressed) => {
      await desk.getByRole('button', { name: tool, exact: true }).press('Enter')
      await desk.getByRole('application').focus()
      for (const key of pressed) await desk.keyboard.press(key)
    }
    await keys('Pen', 'Shift+ArrowDown', 'Shift+ArrowDown')
    await keys('Move', 'Shift+ArrowLeft', 'Shift+ArrowLeft')
    await expect.poll(async () => (await drawn()).slice(2)).toEqual(['1 PEN 50 100'])
    await keys('Erase', 'Enter')
    await keys('Text', 'Enter')
    await expect(desk.getByRole('textbox', { name: 'Text' })).toBeFocused()
    await desk.keyboard.type('Yes\n')
    await expect(desk.getByRole('application')).toBeFocused()
    await expect.poll(async () => (await drawn()).slice(2)).toEqual(['1 TEXT 50 150'])
    await keys('Erase', 'Enter')
    await expect.poll(drawn).toHaveLength(2)

    const phone = await newVisitor(PHONE)
    await signIn(phone, site.url, supervisor)
    await phone.goto(desk.url())
    await press(phone, 'Erase')
    await tap(phone, 300, 300)
    await press(phone, 'Next page')
    await press(phone, 'Tick')
    await tap(phone, 822, 200)
    await press(phone, 'Text')
    await tap(phone, 100, 414)
    await phone.getByRole('textbox', { name: 'Text' }).fill('很好 Well done')
    await press(phone, 'Add')
    await press(phone, 'Pen')
    await dragFinger(phone, [200, 100], [500, 150], [900, 500])
    await expect
      .poll(drawn)
      .toEqual(['1 PEN 200 200', '2 TICK 800 200', '2 TEXT 100 400', '2 PEN 200 100'])
    const [, { annotations }] = await admin.get(`/document-versions/${latest.id}/annotations`)
    expect(annotations.at(-1).points.at(-2), 'the stroke reaches the far side').toBeGreaterThan(880)
    await expect(phone.getByText('Sam annotated page 2 of version 1')).toBeVisible()
    await expectUsable(phone)

    // The desk has not seen the phone's changes, and must not write over them.
    await press(desk, 'Pen')
    await dragMouse(desk, [600, 100], [700, 100])
    await expect(desk.getByRole('alert')).toContainText('Someone else changed this')

    const home = await newVisitor(PHONE)
    await signIn(home, site.url, parent, `/children/${student.id}?tab=learning`)
    await home.locator(`a[href="/documents/${id}"]`).click()
    await expect(home.getByText('很好 Well done')).toBeVisible()
    await expectUsable(home)
    const saved = home.waitForEvent('download')
    await press(home, 'Download with notes')
    const { pages } = await readPdf(readFileSync(await (await saved).path()))
    expect(pages[0]).toContain('Question one')
    expect(pages[1]).toContain('Well done')
  }
)
