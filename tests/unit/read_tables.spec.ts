import { test } from '@japa/runner'
import { stringify } from 'csv-stringify/sync'
import excel from 'exceljs'
import * as fc from 'fast-check'
import iconv from 'iconv-lite'
import {
  readDate,
  readNumber,
  readSheets,
  settleDateOrder,
  settleDecimalMark,
  Table,
} from '#shared'
import { zipOf } from '#tests/support/imports'
import { unzipped } from '#tests/support/privacy'

const FIELDS = { name: { label: 'Name' }, code: { label: 'Post code' } }
const CLEAN = 'Name,Post code\nJosé,00123\n"Bee, Al",00456\n'
const ROWS = [
  ['José', '00123'],
  ['Bee, Al', '00456'],
]

async function read(content, options = {}) {
  const { sheets } = await readSheets([{ name: 'a.csv', bytes: Buffer.from(content) }], {
    locale: 'en-GB',
    ...options,
  })
  return new Table(sheets[0], FIELDS).rows.map((row) => [row.get('name'), row.get('code')])
}

const failureOf = (work) =>
  Promise.try(work).then(
    () => undefined,
    (error) => error
  )
const cells = (...texts) => texts.map((text, index) => ({ file: 'a.csv', row: index + 2, text }))

test.group('Reading tables', () => {
  const ORDINARY = {
    'a byte-order mark': `\uFEFF${CLEAN}`,
    'UTF-16': iconv.encode(CLEAN, 'utf-16le', { addBOM: true }),
    'UTF-16 with no mark': iconv.encode(CLEAN, 'utf-16be'),
    'Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
    'decomposed accents': CLEAN.normalize('NFD'),
    'semicolons': 'Name;Post code\r\nJosé;00123\r\nBee, Al;00456',
    'tabs and old Mac line ends': 'Name\tPost code\rJosé\t00123\rBee, Al\t00456',
    'ruled lines': `${CLEAN}-----,---\n=====`,
    'a sep= line': 'sep=;\nName;Post code\nJosé;00123\nBee, Al;00456',
    'a title and empty rows': `Pupils, autumn\n\n,\n${CLEAN.replaceAll('\n', '\n\n')}`,
    'other headers and stray spaces': 'POST_CODE , name\n="00123",\u00A0José \n00456, "Bee,  Al"',
  }
  for (const [title, content] of Object.entries(ORDINARY)) {
    test(`${title}: the same as the clean file`, async ({ assert }) => {
      assert.deepEqual(await read(content), ROWS)
    })
  }

  test('any cells survive any delimiter', async ({ assert }) => {
    const cell = fc.stringMatching(/^[a-zé李,;"|]{1,8}$/)
    const rows = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 6 })
    await fc.assert(
      fc.asyncProperty(rows, fc.constantFrom(',', ';', '\t'), async (records, delimiter) => {
        assert.deepEqual(
          await read(stringify([['Name', 'Post code'], ...records], { delimiter })),
          records
        )
      }),
      { seed: 7, numRuns: 200 }
    )
  })

  test('a workbook gives dates, padded numbers, links and formulas as they are shown', async ({
    assert,
  }) => {
    const book = new excel.Workbook()
    const sheet = book.addWorksheet('Pupils')
    sheet.addRows([
      ['Name', 'Post code'],
      [{ richText: [{ text: 'Jo' }, { text: 'sé' }] }, 123],
      [{ text: 'al@x.example', hyperlink: 'mailto:al@x.example' }, new Date('2000-12-30')],
      [{ formula: 'A2', result: 'José' }, 0.1 + 0.2],
    ])
    sheet.getCell('B2').numFmt = '00000'
    assert.deepEqual(await read(await book.xlsx.writeBuffer()), [
      ['José', '00123'],
      ['al@x.example', '2000-12-30'],
      ['José', '0.3'],
    ])
  })

  test('another code page is asked about, unless it is the centre’s own', async ({ assert }) => {
    const names = {
      'windows-1250': 'Dvořák',
      'windows-1251': 'Иванов',
      'windows-1254': 'Yıldız',
      'macintosh': 'José',
      'shift_jis': '山田',
    }
    for (const [encoding, name] of Object.entries(names)) {
      const bytes = iconv.encode(`Name,Post code\n${name},1`, encoding)
      const { option, choices } = await failureOf(() => read(bytes))
      assert.equal(option, 'encoding')
      assert.equal(choices.find(({ value }) => value === encoding).example, name)
      assert.deepEqual(await read(bytes, { encoding }), [[name, '1']])
    }
    assert.deepEqual(
      await read(iconv.encode('Name\nMichał', 'windows-1250'), { locale: 'pl-PL' }),
      [['Michał', '']]
    )
  })

  test('a stray quotation mark never swallows rows', async ({ assert }) => {
    for (const rest of ['Di,2\nEd,3', 'Di,2\nEd",3']) {
      assert.match(
        (await failureOf(() => read(`Name,Post code\n"Al,1\n${rest}`))).message,
        /row 2: a quotation mark/
      )
    }
  })

  test('empty rows at the end count towards no limit', async ({ assert }) => {
    assert.deepEqual(await read(`${CLEAN}\n${',,\r\n'.repeat(300_000)}`), await read(CLEAN))
  })

  test('no path in a zip and no entity in a workbook reaches outside it', async ({ assert }) => {
    const zip = (await zipOf({ 'xx/xx/a.csv': CLEAN })).toString('latin1')
    const climbing = Buffer.from(zip.replaceAll('xx/xx/', '../../'), 'latin1')
    assert.match((await failureOf(() => read(climbing))).message, /cannot be opened/)

    const book = new excel.Workbook()
    book.addWorksheet('A').addRows([['Name'], ['MARK']])
    const parts = await unzipped(Buffer.from(await book.xlsx.writeBuffer()))
    parts['xl/sharedStrings.xml'] = String(parts['xl/sharedStrings.xml'])
      .replace('<sst', `<!DOCTYPE sst [<!ENTITY e SYSTEM "${import.meta.url}">]><sst`)
      .replace('MARK', '&e;')
    const withEntity = await zipOf(
      Object.fromEntries(Object.entries(parts).filter(([name]) => !name.endsWith('/')))
    )
    assert.match((await failureOf(() => read(withEntity))).message, /could not be read/)
  })

  test('what is beyond the limits is refused', async ({ assert }) => {
    const refusals = [
      [await zipOf({ 'a.csv': Buffer.alloc(61 * 1024 * 1024) }), /60 MB once unpacked/],
      [await zipOf({ 'inner.zip': await zipOf({ 'a.csv': CLEAN }) }), /zip inside a zip/],
      [(await zipOf({ 'a.csv': CLEAN })).subarray(0, 40), /damaged/],
      ['a\n'.repeat(200_001), /200,000 rows/],
      ['a,'.repeat(300), /256 columns/],
    ]
    for (const [content, message] of refusals)
      assert.match((await failureOf(() => read(content))).message, message)
  })
})

test.group('Reading dates and numbers', () => {
  test('the usual spellings of a date', ({ assert }) => {
    const spellings = [
      '2015-03-27',
      '2015/3/27',
      '20150327',
      '27.03.2015',
      '27/3/15',
      '27-Mar-15',
      '27th March 2015',
      'Friday, March 27, 2015',
      '27 de marzo de 2015',
      '2015年3月27日',
      '2015-03-27T23:30:00-11:00',
      '27/03/2015 12:00 AM',
      '42090',
    ]
    for (const text of spellings) assert.equal(readDate(text, 'DMY', 2026), '2015-03-27', text)
    for (const text of ['30/02/2015', '2015', 'March 2015', '3/27/2015', 'soon'])
      assert.isUndefined(readDate(text, 'DMY', 2026), text)
    assert.equal(readDate('1/2/99', 'MDY', 2026), '1999-01-02')
  })

  test('the order of day and month is proved, or asked', async ({ assert }) => {
    assert.equal(settleDateOrder(cells('1/2/2015', '1/13/2015')), 'MDY')
    assert.equal(settleDateOrder(cells('1/2/2015', '13/1/2015')), 'DMY')
    for (const texts of [
      ['1/2/2015', '2015-01-13'],
      ['13/1/2015', '1/13/2015'],
    ]) {
      assert.equal((await failureOf(() => settleDateOrder(cells(...texts)))).option, 'dateOrder')
    }
  })

  test('the decimal mark is proved, or asked', async ({ assert }) => {
    assert.equal(settleDecimalMark(cells('1.234', '3.500,00')), ',')
    assert.equal(
      (await failureOf(() => settleDecimalMark(cells('1,234', '20')))).option,
      'decimalMark'
    )
    assert.deepEqual(
      ['3.500,00 €', '-1 234,5', '1.5'].map((text) => readNumber(text, ',')),
      ['3500.00', '-1234.5', undefined]
    )
    assert.deepEqual(
      ['$1,250.50', '(20.00)', 'abc'].map((text) => readNumber(text, '.')),
      ['1250.50', '-20.00', undefined]
    )
  })
})
