import { test } from '@japa/runner'
import { refusal } from '#tests/support/api_client'
import { aCentreWithBank, csv } from '#tests/support/bank'
import { eventsSettled } from '#tests/support/database'

async function twoFamilies() {
  const books = await aCentreWithBank()
  const { centre, finance, parent, load, all } = books
  await centre.admin.patch(`/users/${parent.id}`, { firstName: 'Zoë', lastName: 'O’Brien-Núñez' })
  const other = await centre.family({ firstName: 'Cy', lastName: 'Müller' })
  const day = await centre.day(-2)

  /** Imports rows of "payer,words,amount". Answers each line with its suggestion in short. */
  async function receive(...rows) {
    await load(csv(...rows.map((row) => `${day},${row}`)))
    const { matches } = await finance.get('/bank-matching')
    return (await all()).map((line) => {
      const match = matches.find(({ lineId }) => lineId === line.id)
      const parts = match?.invoices.map(({ reference, amount }) => `${reference}=${amount}`)
      const kind = match?.recorded ? 'recorded' : match?.sure ? 'sure' : 'check'
      return { ...line, match, seen: match && [kind, ...parts, match.reasons.join('+')].join(' ') }
    })
  }
  const confirm = (lines, headers) =>
    finance.post('/bank-matching/confirmation', { lineIds: lines.map(({ id }) => id) }, headers)

  return { ...books, cy: other.student, day, receive, confirm }
}

const seen = (lines) => lines.map((line) => line.seen)

test.group('Matching bank lines', () => {
  test('a reference with the right amount is sure, however it is typed', async ({ assert }) => {
    const { bill, ben, receive } = await twoFamilies()
    for (const student of [undefined, undefined, undefined, ben, undefined, ben])
      await bill(9000, { student })

    const lines = await receive(
      'X,OBRIENinv0001,90.00',
      'Z OBRIEN NUNEZ,Invoice no. 2 thanks,90.00',
      'X,INV-0003 & 0004,180.00',
      'X,INV 0005/INV.6 on 01/03/2025,180.00',
      'X,Invoice 1-117,12.00'
    )
    assert.deepEqual(seen(lines), [
      'sure INV-0001=9000 REFERENCE+AMOUNT',
      'sure INV-0002=9000 REFERENCE+AMOUNT+PAYER',
      'sure INV-0003=9000 INV-0004=9000 REFERENCE+AMOUNT',
      'sure INV-0005=9000 INV-0006=9000 REFERENCE+AMOUNT',
      undefined,
    ])
  })

  test('anything less is only suggested', async ({ assert }) => {
    const { bill, ben, cy, receive } = await twoFamilies()
    await bill(9000)
    await bill(9000, { student: cy })
    await bill(4000, { student: ben })
    await bill(7777, { student: cy })
    await bill(5000)

    const lines = await receive(
      'CY MULLER,INV-0001,90.00',
      'ZOE OBRIEN NUNEZ,fees,40.00',
      'X,nothing,77.77',
      'X,INV-0001,30.00',
      'X,INV-0005,50.00',
      'X,INV-0005,50.00'
    )
    assert.deepEqual(seen(lines), [
      'check INV-0002=9000 AMOUNT+PAYER',
      'check INV-0003=4000 AMOUNT+PAYER',
      'check INV-0004=7777 AMOUNT',
      'check INV-0001=3000 REFERENCE',
      'sure INV-0005=5000 REFERENCE+AMOUNT',
      'check REFERENCE',
    ])
  })

  test('nothing is paid until confirmed, and then only the sure ones, once', async ({ assert }) => {
    const { finance, bill, cy, pay, day, receive, confirm, state, differences } =
      await twoFamilies()
    const invoices = [await bill(9000), await bill(8000, { student: cy }), await bill(7000)]
    const lines = await receive('X,INV-0001,90.00', 'X,INV-0002,80.00', 'X,INV-0003,10.00')
    assert.isEmpty(await finance.get('/payments'))
    await pay(invoices[1], 500)

    const results = await Promise.all([confirm(lines), confirm(lines)])
    assert.sameMembers(
      results.map(({ total }) => total),
      [9000, 0]
    )
    assert.deepEqual(await Promise.all(invoices.map(state)), [
      'PAID 0',
      'PARTIAL 7500',
      'PENDING 7000',
    ])
    assert.containSubset(await finance.get('/payments?method=TRANSFER'), [
      { amount: 9000, receivedOn: day },
    ])
    assert.lengthOf(await finance.get('/bank-lines?status=UNMATCHED'), 2)
    assert.isEmpty(await differences())
  })

  test('a transfer that was recorded by hand is linked, not counted twice', async ({ assert }) => {
    const { finance, bill, receive, account } = await twoFamilies()
    const [first] = [await bill(9000), await bill(9000)]
    const payment = await finance.post('/payments', {
      invoiceId: first.id,
      amount: 9000,
      method: 'TRANSFER',
    })
    const lines = await receive('X,INV-0001,90.00', 'X,other,90.00', 'X,less,80.00')
    const link = ({ id }) =>
      finance.send('POST', `/bank-lines/${id}/match`, { paymentId: payment.id })

    assert.equal(lines[0].match.recorded.id, payment.id)
    assert.equal(refusal(await link(lines[2])), '409 OTHER_AMOUNT paymentId')
    assert.equal((await link(lines[0])).data.status, 'MATCHED')
    assert.equal(refusal(await link(lines[1])), '409 PAYMENT_MATCHED paymentId')
    await finance.post(`/bank-lines/${lines[0].id}/reopening`)
    assert.equal((await account()).owed, 9000)
  })

  test('a match by hand keeps the rest as credit, and its payer is remembered', async ({
    assert,
  }) => {
    const { finance, ada, bill, receive, account } = await twoFamilies()
    await bill(9000)
    const [line] = await receive('GRANNY SMITH,gift,100.00')
    const match = () => finance.send('POST', `/bank-lines/${line.id}/match`, { studentId: ada.id })

    const answers = await Promise.all([match(), match()])
    assert.sameMembers(
      answers.map(({ status }) => status),
      [200, 409]
    )
    assert.deepEqual(await account(), { balance: -1000, owed: 0, credit: 1000 })
    assert.equal((await receive('Granny Smith,again,5.00'))[1].match.student.id, ada.id)
  })

  test('a match can be undone, from either side, and is then never sure', async ({ assert }) => {
    const { finance, bill, receive, confirm, state, differences } = await twoFamilies()
    const invoices = [await bill(9000), await bill(8000)]
    const lines = await receive('X,INV-0001,90.00', 'X,INV-0002,80.00', 'BANK,Interest,0.10')
    const key = { 'Idempotency-Key': 'statement-1' }
    const confirmed = await confirm(lines, key)
    assert.equal(confirmed.count, 2)
    assert.deepEqual(await confirm(lines, key), confirmed)
    await finance.post(`/bank-lines/${lines[2].id}/set-aside`)
    assert.isEmpty(await finance.get('/bank-lines?status=UNMATCHED'))

    await finance.post(`/bank-lines/${lines[0].id}/reopening`)
    const { paymentId } = await finance.get(`/bank-lines/${lines[1].id}`)
    await finance.post(`/payments/${paymentId}/reversal`, { reason: 'Recalled' })
    await finance.post(`/bank-lines/${lines[2].id}/reopening`)
    await eventsSettled()

    assert.deepEqual(await Promise.all(invoices.map(state)), ['PENDING 9000', 'PENDING 8000'])
    assert.lengthOf(await finance.get('/bank-lines?status=UNMATCHED'), 3)
    assert.equal((await confirm(lines)).count, 0)
    assert.isEmpty(await differences())
  })
})
