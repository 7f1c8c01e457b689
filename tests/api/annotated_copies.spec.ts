import { test } from '@japa/runner'
import { annotatedPdf } from '#app/documents/annotations/annotated_copy'
import { annotatedPictures } from '#documents'
import { openPdf } from '#shared'
import { aCentre } from '../support/centres.js'
import { aPicture } from '../support/files.js'
import { readPdf } from '../support/pdf.js'
import { aPdfOf, colourAt } from '../support/sample_pdfs.js'

const [BLUE, WHITE, RED] = [
  [0, 0, 255],
  [255, 255, 255],
  [255, 0, 0],
]
const dot = { kind: 'PEN', colour: '#0000ff', size: 30, points: [300, 200] }
const words = (text, y = 500) => ({
  kind: 'TEXT',
  colour: '#000000',
  size: 28,
  points: [50, y],
  text,
})
const shown = async (bytes, page) => (await openPdf(bytes)).image(page, { longestSide: 600 })
const atUnits = (image, x, y) =>
  colourAt(image, x / 1000, ((y / 1000) * image.width) / image.height)

test.group('An annotated copy', (group) => {
  let centre
  group.setup(async () => void (centre = await aCentre()))
  const copyOf = (original, pages) =>
    centre.run(() => annotatedPdf(original, new Map(pages), 'Copy'))

  test('lines up on pages that are turned or cropped', async ({ assert }) => {
    const crop = [0, 100, 300, 500]
    const pages = [0, 90, 180, 270, -90].flatMap((turn) => [{ turn }, { turn, crop }])
    const original = await aPdfOf([...pages, {}])
    const copy = await copyOf(
      original,
      pages.map((_, index) => [index + 1, [dot]])
    )

    for (const [index, page] of pages.entries()) {
      const image = await shown(copy, index + 1)
      const around = [-30, 30].flatMap((by) => [
        atUnits(image, 300 + by, 200),
        atUnits(image, 300, 200 + by),
      ])
      assert.deepEqual(atUnits(image, 300, 200), BLUE, JSON.stringify(page))
      assert.deepEqual(around, [WHITE, WHITE, WHITE, WHITE], JSON.stringify(page))
    }
    assert.deepEqual(atUnits(await shown(copy, pages.length + 1), 300, 200), WHITE)
  })

  test('keeps the page’s own text, and writes any script legibly', async ({ assert }) => {
    const texts = ['Świetnie #emph[x]', '做得很好', 'أحسنت', 'बहुत अच्छा', 'Молодец']
    const highlight = { kind: 'HIGHLIGHT', colour: '#ffd60066', size: 60, points: [0, 50, 400, 50] }
    const copy = await copyOf(await aPdfOf([{ text: 'Question 1' }]), [
      [1, [highlight, ...texts.map((text, line) => words(text, 200 + line * 60))]],
    ])

    const { text, missingGlyphs } = await readPdf(copy)
    assert.equal(missingGlyphs, 0)
    for (const each of ['Question 1', texts[0], texts[1], texts[4]]) assert.include(text, each)
    const image = await shown(copy, 1)
    assert.notDeepEqual(atUnits(image, 50, 50), atUnits(image, 300, 50), 'the page shows through')
    assert.notDeepEqual(atUnits(image, 300, 50), WHITE)
  })

  test('is made of a PDF that restricts editing, or that is irregular', async ({ assert }) => {
    const locked = await aPdfOf([{ text: 'Locked' }], { ownerPassword: 'secret' })
    const copy = await copyOf(locked, [[1, [dot]]])
    assert.equal(await (await openPdf(copy)).text(1), 'Locked')
    assert.deepEqual(atUnits(await shown(copy, 1), 50, 50), RED)

    const noMediaBox = Buffer.from(
      '%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n' +
        '2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n' +
        '3 0 obj<</Type/Page/Parent 2 0 R>>endobj\ntrailer<</Root 1 0 R>>\n%%EOF\n'
    )
    const rescued = await copyOf(noMediaBox, [[1, [dot]]])
    assert.deepEqual(atUnits(await shown(rescued, 1), 300, 200), BLUE)
  })

  test('of pictures has a page in the shape of each', async ({ assert }) => {
    const copy = await centre.run(async () =>
      annotatedPictures([
        { picture: await aPicture(400, 200).webp().toBuffer(), annotations: [dot] },
        { picture: await aPicture(200, 400).jpeg().toBuffer(), annotations: [words('Good')] },
      ])
    )
    const pdf = await openPdf(copy)

    assert.deepEqual(await pdf.pageSizes(), [
      { width: 842, height: 421 },
      { width: 421, height: 842 },
    ])
    assert.deepEqual(atUnits(await shown(copy, 1), 300, 200), BLUE)
    assert.equal(await pdf.text(2), 'Good')
  })
})
