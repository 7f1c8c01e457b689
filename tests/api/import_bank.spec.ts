import { test } from '@japa/runner'
import { refusal } from '#tests/support/api_client'
import { aCentreWithBank, camt, camtEntry, camtPayment, csv, ofx } from '#tests/support/bank'
import { filesAt, formOf, imported, places, previewed, zipOf } from '#tests/support/imports'
import { NO_SAMPLES, sample } from '#tests/support/samples'

const BANK = { kind: 'BANK' }

test.group('Importing bank statements', () => {
  test('the public samples give their credits, once', async ({ assert }) => {
    const expected = {
      'genkgo-v2.multi.statement.xml': 'EUR 1 885',
      'genkgo-v8.xml': 'EUR 1 885',
      'bsp-multicurrency.xml': 'EUR 1 125050',
      'bsp-european_decimals.csv': 'EUR 1 350000',
      'checking.ofx': 'USD 1 1',
      'ofx-v102-empty-tags.ofx': 'AUD 1 1234',
      'bank-of-ireland.csv': 'EUR 6 384122',
      'schwab-checking.csv': 'USD 1 2000',
    }
    const { finance } = await aCentreWithBank({ currency: 'EUR' })
    for (const [name, summary] of Object.entries(expected)) {
      const files = filesAt(sample(`bank/${name}`))
      const { credits, created, problems } = await imported(finance, files, BANK)
      assert.deepEqual(
        credits.map((each) => `${each.currency} ${each.count} ${each.total}`),
        [summary],
        name
      )
      assert.deepEqual([created.credits, problems], [credits[0].count, []], name)
      assert.equal((await previewed(finance, files, BANK)).created.credits, 0, name)
    }
  }).skip(!sample('bank'), NO_SAMPLES)

  test('banks’ many tables give the same credit', async ({ assert }) => {
    const { finance } = await aCentreWithBank()
    for (const rows of [
      [
        'Account 123',
        '',
        'Date,Details,Paid out,Paid in (£),Balance',
        '14 Mar 2025,Opening balance,,5.00,5.00',
        '14 Mar 2025,Fees,,"1,234.50",9',
        '15 Mar 2025,Rent,7.00,,2',
        'Total,,7.00,"1,234.50",',
      ],
      [
        'Buchungstag;Wertstellung;Verwendungszweck;Betrag (GBP)',
        '14.03.25;15.03.25;Fees;1.234,50',
        '15.03.25;15.03.25;Rent;7,00-',
      ],
      ['Datum,Omschrijving,Af Bij,Bedrag', '20250314,Fees,Bij,"1234,5"', '20250315,Rent,Af,"7,00"'],
      [
        'Posting Date,Description,Amount,Type',
        '03/14/2025,Fees,£1234.50 CR,ACH',
        '03/15/2025,Rent,(7.00),FEE',
      ],
      [
        'Completed Date,Description,Amount,Currency,State',
        '2025-03-14 09:00:00,Fees,+1234.5,GBP,COMPLETED',
        ',Later,8.00,GBP,PENDING',
        '2025-03-15 09:00:00,Rent,7.00 DR,GBP,COMPLETED',
      ],
      ['14/03/2025,Fees,"1,234.50",2000.00', '15/03/2025,Rent,-7.00,1993.00'],
    ]) {
      const { changes, problems } = await previewed(finance, rows, BANK)
      const read = changes.map(({ name, detail }) => `${name} ${detail}`)
      assert.deepEqual([read, problems], [['£1,234.50 on 14 March 2025 Fees'], []], rows[0])
    }
  })

  test('what is ambiguous is asked, and what is wrong is placed', async ({ assert }) => {
    const { finance, load, lines } = await aCentreWithBank()
    const unclear = csv('03/04/2025,A,Fees,1.200')
    assert.equal((await previewed(finance, [unclear], BANK)).question.option, 'dateOrder')
    const dated = await previewed(finance, [unclear], { ...BANK, dateOrder: 'MDY' })
    assert.equal(dated.question.option, 'decimalMark')
    await load(unclear, { dateOrder: 'MDY', decimalMark: ',' })
    assert.deepEqual(await lines(), ['2025-03-04 GBP 120000 A: Fees'])

    const wrong = csv(
      '2025-02-30,A,x,1.00',
      '2025-03-01,B,x,ten',
      '2025-03-01,C,x,1.0051',
      ',D,x,2.00',
      '2025-03-01,E,x,1,50',
      '2025-03-02,F'
    )
    const found = places(await previewed(finance, [wrong], BANK))
    assert.deepEqual(found, ['2 Date', '3 Amount', '4', '5 Date', '6', '7'])

    const unknown = ['Wann;Wieviel', '2025-03-01;4,00']
    assert.isNull((await previewed(finance, unknown, BANK)).problems[0].row)
    const columns = [
      { header: 'Wann', field: 'date' },
      { header: 'Wieviel', field: 'credit' },
    ]
    assert.equal((await previewed(finance, unknown, { ...BANK, columns })).credits[0].total, 400)

    const yen = await aCentreWithBank({ currency: 'JPY' })
    assert.equal((await yen.load(csv('2025-03-01,A,Fees,"¥12,000"'))).credits[0].total, 12_000)
  })

  test('OFX keeps its accents, its own day and its currencies', async ({ assert }) => {
    const { load, lines, all, ada, finance } = await aCentreWithBank()
    const inCurrency = (tag) => `<${tag}><CURRATE>1.2<CURSYM>JPY</${tag}>`
    const file = ofx([
      ['2025-03-01', '+90,5', 1, 'José &amp; Co', '<MEMO>INV-0001\n'],
      ['2025-03-02', '-20.00', 2, 'Rent'],
      ['2025-03-03', '3000', 3, 'Yen', inCurrency('CURRENCY')],
      ['2025-03-04', '16.00', 4, 'Converted', inCurrency('ORIGCURRENCY')],
    ])
    const { credits, notes } = await load(Buffer.from(file, 'latin1'))

    assert.deepEqual(await lines(), [
      '2025-03-01 GBP 9050 José & Co: INV-0001',
      '2025-03-03 JPY 3000 Yen',
      '2025-03-04 GBP 1600 Converted',
    ])
    assert.deepEqual(
      credits.map(({ totalText }) => totalText),
      ['£106.50', 'JP¥3,000']
    )
    assert.match(notes[0].message, /in JPY, not GBP/)
    const foreign = (await all())[1]
    assert.isTrue(foreign.foreign)
    const match = await finance.send('POST', `/bank-lines/${foreign.id}/match`, {
      studentId: ada.id,
    })
    assert.equal(refusal(match), '409 OTHER_CURRENCY')
  })

  test('a CAMT batch is split into its payments, if they add up', async ({ assert }) => {
    const { load, lines } = await aCentreWithBank()
    const amount = (text) => `<Amt Ccy="GBP">${text}</Amt>`
    const file = camt(
      camtEntry(
        '250.00',
        [
          camtPayment('Ann', 'One', amount('100.00')),
          camtPayment('Bob', 'Two', `<AmtDtls><TxAmt>${amount('75')}</TxAmt></AmtDtls>`),
          camtPayment('Bob', 'Two', amount('75.00')),
        ].join('')
      ),
      camtEntry('30.00', camtPayment('Cy', 'Three', amount('20.00')) + camtPayment('Di', 'Four')),
      camtEntry('9.00', camtPayment('Ed', 'Later'), { status: 'PDNG' }),
      camtEntry('8.00', camtPayment('Us', 'Rent'), { way: 'DBIT' })
    )
    const { notes } = await load(
      await zipOf({ 'a.xml': file, 'copy.xml': file.replaceAll(/<(\/?)(?=\w)/g, '<$1c:') })
    )

    assert.sameMembers(await lines(), [
      '2025-03-04 GBP 10000 Ann: One',
      '2025-03-04 GBP 7500 Bob: Two',
      '2025-03-04 GBP 7500 Bob: Two',
      '2025-03-04 GBP 3000 Cy · Di: Three · Four',
    ])
    assert.match(notes.map(({ message }) => message).join(), /split.*kept whole.*not booked/)
  })

  test('overlapping statements add nothing twice, and identical payments both count', async ({
    assert,
  }) => {
    const { load, all } = await aCentreWithBank()
    const added = async (file) => (await load(file)).created.credits
    const same = '2025-03-02,ANN LEE,Fees,90.00'

    assert.equal(await added(csv('2025-03-01,BO,Fees,90.00', same, same)), 3)
    assert.equal(await added(csv(same, same, same, '2025-03-03,ANN LEE,Fees,90.00')), 2)
    assert.equal(await added(csv(same.toLowerCase())), 0)
    // The same account in another format, where one payment is worded beyond recognition.
    assert.equal(
      await added(
        ofx([
          ['2025-03-01', '90', 'a', 'FPS 1234'],
          ['2025-03-02', '90', 'b', 'ANN LEE'],
        ])
      ),
      1
    )
    assert.deepEqual(
      (await all()).flatMap(({ doubt }) => doubt ?? []),
      ['MAY_BE_REPEAT']
    )

    const april = (id) => ['2025-04-02', '90', id, 'CY']
    assert.equal(await added(ofx([april('x1')])), 1)
    assert.equal(await added(ofx([april('x2')])), 1)
    assert.equal(await added(ofx([april('x1')], { account: '77777777' })), 1)
    const renumbered = [
      ['2025-04-01', '-1', 1, 'Fee'],
      april(2),
      april(3),
      ['2025-04-03', '-1', 4, 'Fee'],
    ]
    assert.equal(await added(ofx(renumbered)), 0)
  })

  test('one statement imported twice at once is added once', async ({ assert }) => {
    const { load, all } = await aCentreWithBank()
    await Promise.all([1, 2].map(() => load(csv('2025-03-01,BO,Fees,90.00'))))
    assert.lengthOf(await all(), 1)
  })

  test('files that are damaged or of other kinds are refused whole', async ({ assert }) => {
    const { finance } = await aCentreWithBank()
    for (const content of [
      ofx([['2025-03-01', '90', 1, 'A']]).slice(0, -20),
      camt(camtEntry('1.00', '')).slice(0, -20),
      '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><Document>&b;</Document>',
      '<?xml version="1.0"?><Document><Other/></Document>',
      '!Type:Bank\nD03/01/2025\nT90.00\n^',
      '',
    ]) {
      const form = formOf({ 'statement.xml': content })
      form.set('kind', 'BANK')
      assert.equal((await finance.send('POST', '/imports', form)).status, 422, content)
    }
    assert.isEmpty(await finance.get('/imports'))
  })

  test('finance imports statements and no rosters, and the admin the reverse', async ({
    assert,
  }) => {
    const { centre, finance } = await aCentreWithBank()
    const roster = await previewed(centre.admin, ['First name', 'Ann'])
    const statement = await previewed(finance, [csv('2025-03-01,BO,Fees,90.00')], BANK)

    assert.equal((await finance.send('GET', `${roster.path}/preview`)).status, 404)
    const form = formOf(['First name', 'Ann'])
    form.set('kind', 'ROSTER')
    assert.equal((await finance.send('POST', '/imports', form)).status, 403)
    assert.equal((await centre.admin.send('POST', `${statement.path}/commit`, {})).status, 404)
    assert.lengthOf(await finance.get('/imports'), 1)
  })
})
