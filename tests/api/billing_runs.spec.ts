import { test } from '@japa/runner'
import { startScheduledRun } from '#app/finance/billing/schedule/keep_schedule'
import { createUsers, linkGuardian } from '#core'
import { asOf, instantAt, sql } from '#shared'
import { checkLedger } from '#finance'
import { readPdf } from '#tests/support/pdf'
import { refusal } from '#tests/support/api_client'
import { aBillingCentre, confirm, preview, totals } from '#tests/support/billing'
import { eventsSettled } from '#tests/support/database'
import { tracesOf } from '#tests/support/privacy'

const MONTHLY = { kind: 'MONTHLY', amount: 5000 }

async function twoFamilies() {
  const billing = await aBillingCentre()
  const { student: other } = await billing.centre.family({ firstName: 'Other' })
  const plan = await billing.plan(
    MONTHLY,
    { studentId: billing.student.id },
    { studentId: other.id }
  )
  return { ...billing, planId: plan.id }
}

test.group('A billing run', () => {
  test('issues nothing until confirmed, and leaves out what it is told to', async ({ assert }) => {
    const { finance, bill } = await twoFamilies()
    const run = await preview(finance)
    assert.isEmpty(await finance.get('/invoices'))

    const path = `/billing-run-items/${run.items[0].id}`
    await finance.patch(path, { leftOut: true })
    assert.containsSubset(await confirm(finance, run), {
      status: 'DONE',
      issued: 1,
      leftOut: 1,
      total: 5000,
    })
    assert.equal(
      refusal(await finance.send('PATCH', path, { leftOut: false })),
      '409 RUN_CONFIRMED'
    )
    assert.equal(
      refusal(await finance.send('DELETE', `/billing-runs/${run.id}`)),
      '409 RUN_CONFIRMED'
    )
    assert.deepEqual(
      (await bill()).map(({ studentName }) => studentName),
      ['Elder Test']
    )
  })

  test('names the enrolled students whom no plan covers', async ({ assert }) => {
    const { centre, finance, student, sibling, plan } = await aBillingCentre()
    const [missed, withOwn] = [await sibling('Missed'), await sibling('Own')]
    await sibling('Not enrolled')
    const { cohort } = await centre.cohort([student])
    await centre.cohort([student, missed, withOwn], { name: 'Art' })
    await plan(MONTHLY, { cohortId: cohort.id }, { studentId: withOwn.id })

    const { id } = await preview(finance)
    const { total, students } = await finance.get(`/billing-runs/${id}/without-plan`)
    assert.deepEqual([total, students.map((each) => each.id)], [1, [missed.id]])
  })

  test('twice at once bills nobody twice, and the database would refuse it', async ({ assert }) => {
    const { centre, finance } = await twoFamilies()
    const [first, second] = [await preview(finance), await preview(finance)]
    const done = await Promise.all([first, second, first].map((run) => confirm(finance, run)))

    assert.sameMembers([done[0].issued, done[1].issued], [0, 2])
    assert.deepEqual(
      (await finance.get('/invoices?sort=number')).map(({ number }) => number),
      [1, 2]
    )
    const copy = `insert into fee_charges
      select (jsonb_populate_record(charge, jsonb_build_object('id', gen_random_uuid()))).*
      from fee_charges as charge where centre_id = :centreId`
    await assert.rejects(() => centre.run(() => sql(copy)), /fee_charges_once/)
  })

  test('never issues an amount that was not previewed', async ({ assert }) => {
    const { finance, planId, bill } = await twoFamilies()
    const run = await preview(finance)
    await finance.patch(`/fee-plans/${planId}`, { amount: 6000 })

    assert.containsSubset(await confirm(finance, run), { issued: 0, skipped: 2 })
    assert.deepEqual(totals(await bill()), [6000, 6000])
  })

  test('bills a voided invoice’s period again', async ({ assert }) => {
    const { finance, bill } = await twoFamilies()
    const [invoice] = await bill()
    await finance.post(`/invoices/${invoice.id}/void`)

    const again = await bill()
    assert.deepEqual(
      again.map(({ lines }) => lines),
      [invoice.lines]
    )
    assert.isEmpty(await bill())
  })

  test('keeps siblings together however far apart they were added', async ({ assert }) => {
    const { centre, plan, bill, student, sibling } = await aBillingCentre()
    const between = Array.from({ length: 210 }, (_, n) => ({
      role: 'STUDENT',
      firstName: `S${n}`,
      lastName: 'Between',
    }))
    await centre.run(() => createUsers(between))
    await plan(MONTHLY, { studentId: student.id }, { studentId: (await sibling()).id })

    assert.deepEqual(totals(await bill()), [10_000])
  })

  test('starts on schedule once, and waits or issues as told', async ({ assert }) => {
    const { centre, finance, day } = await twoFamilies()
    const tick = async (date, time) => {
      await centre.run(() => asOf(instantAt(date, time), startScheduledRun))
      await eventsSettled()
      return (await finance.get('/billing-runs')).map(({ status }) => status)
    }
    const { version } = await finance.get('/billing-schedule')
    await finance.put('/billing-schedule', { frequency: 'WEEKLY', startsOn: day(1), version })
    const second = await finance.send('PUT', '/billing-schedule', { frequency: 'NEVER', version })
    assert.equal(second.status, 409)

    assert.deepEqual(await tick(day(1), '06:05'), [])
    assert.deepEqual(await tick(day(1), '07:05'), ['READY'])
    assert.deepEqual(await tick(day(1), '08:05'), ['READY'])
    assert.equal((await finance.get('/notifications'))[0].kind, 'BILLING_RUN_READY')

    const { nextOn } = await finance.put('/billing-schedule', {
      frequency: 'WEEKLY',
      issuesItself: true,
    })
    assert.equal(nextOn, day(8))
    assert.deepEqual(await tick(day(16), '12:05'), ['DONE', 'READY'])
    assert.lengthOf(await finance.get('/invoices'), 2)
    assert.equal((await finance.get('/billing-schedule')).nextOn, day(22))
  })
})

test.group('An invoice for siblings', () => {
  async function aSharedInvoice() {
    const billing = await aBillingCentre()
    const { centre, student: elder } = billing
    const younger = await billing.sibling('Wilhelmina')
    const [ofElder, ofYounger] = [await centre.member('PARENT'), await centre.member('PARENT')]
    await centre.run(() => linkGuardian(elder.user, ofElder.user))
    await centre.run(() => linkGuardian(younger.user, ofYounger.user))
    await billing.plan({ ...MONTHLY, name: 'Latin' }, { studentId: elder.id })
    await billing.plan({ ...MONTHLY, name: 'Speech therapy' }, { studentId: younger.id })
    const [invoice] = await billing.bill()
    return { ...billing, elder, younger, ofElder, ofYounger, invoice }
  }

  test('is shown only to a guardian of both, and is found under either', async ({ assert }) => {
    const { parent, elder, younger, ofElder, ofYounger, invoice } = await aSharedInvoice()

    for (const [child, guardian, others] of [
      [elder, ofElder, /Wilhelmina|Speech/],
      [younger, ofYounger, /Elder|Latin/],
    ]) {
      assert.containsSubset(await parent.get(`/invoices?studentId=${child.id}`), [
        { id: invoice.id },
      ])
      assert.isEmpty(await guardian.get('/invoices'))
      assert.isEmpty(await guardian.get('/notifications'))
      assert.equal(refusal(await guardian.send('GET', `/invoices/${invoice.id}`)), '404 NOT_FOUND')
      for (const part of ['fees', 'personal-data']) {
        const text = JSON.stringify(await guardian.get(`/users/${child.id}/${part}`))
        assert.notMatch(text, others)
        assert.notInclude(text, parent.user.email)
      }
    }
    assert.equal((await parent.get('/notifications'))[0].kind, 'INVOICE_ISSUED')
  })

  test('is not thanked for as if it were one child’s', async ({ assert }) => {
    const { finance, parent, invoice } = await aSharedInvoice()
    await finance.post('/payments', { invoiceId: invoice.id, amount: 10_000, method: 'CASH' })
    await eventsSettled()
    const [thanks] = await parent.get('/notifications')
    assert.equal(thanks.body, 'Thank you for your payment of £100.00.')
  })

  test('names each child on its PDF, and spends a younger one’s credit on their lines', async ({
    assert,
  }) => {
    const { centre, finance, student, sibling, plan, bill } = await aBillingCentre()
    const younger = await sibling()
    await plan(
      { kind: 'ONE_OFF', amount: 5000 },
      { studentId: student.id },
      { studentId: younger.id }
    )
    await finance.post('/payments', { studentId: younger.id, amount: 7000, method: 'CASH' })

    const [invoice] = await bill()
    assert.containsSubset(invoice, { total: 10_000, balance: 5000 })
    assert.equal((await finance.get(`/users/${younger.id}/balance`)).credit, 2000)
    assert.isEmpty(await centre.run(checkLedger))

    const { text } = await readPdf((await finance.send('GET', `/invoices/${invoice.id}/pdf`)).bytes)
    assert.match(text, /Elder Test\s+Tuition[\s\S]*Younger Test\s+Tuition/)
  })

  test('keeps one sibling’s lines when the other is erased', async ({ assert }) => {
    for (const order of [
      ['elder', 'younger'],
      ['younger', 'elder'],
    ]) {
      const family = await aSharedInvoice()
      const { centre, parent, finance, invoice } = family
      const [first, second] = order.map((name) => family[name])

      await centre.admin.post(`/users/${first.id}/erasure`)
      assert.deepEqual(await tracesOf([first.id]), [])
      const kept = await parent.get(`/invoices/${invoice.id}`)
      assert.containsSubset(kept, {
        total: 10_000,
        studentName: second.user.name,
        payerName: parent.user.name,
        lines: [
          { description: 'Details erased', studentName: null, reason: null },
          invoice.lines.find(({ studentId }) => studentId === second.id),
        ],
      })
      assert.isEmpty(await family.bill())

      await centre.admin.post(`/users/${second.id}/erasure`)
      assert.containsSubset(await finance.get(`/invoices/${invoice.id}`), {
        studentName: null,
        payerName: null,
      })
    }
  })

  test('splits by choice or by payer, and what is issued keeps its names', async ({ assert }) => {
    const { centre, finance, parent, younger, ofYounger, bill } = await aSharedInvoice()
    const settings = { legalName: 'Tutors Ltd', legalAddress: '1 High Street', taxNumber: 'GB123' }
    await centre.admin.patch('/centre', { settings })
    await finance.patch(`/users/${younger.id}/fees`, { sharesInvoice: false })
    assert.deepEqual(totals(await bill(await centre.day(32))), [5000, 5000])

    await finance.patch(`/users/${younger.id}/fees`, { payerId: ofYounger.id, sharesInvoice: true })
    await centre.admin.patch(`/users/${ofYounger.id}`, { firstName: 'Second' })
    const issued = await bill(await centre.day(63))
    assert.deepEqual(
      issued.map(({ payerName }) => payerName),
      [parent.user.name, 'Second Test']
    )
    assert.deepEqual(issued[1].seller, {
      name: 'Tutors Ltd',
      address: '1 High Street',
      taxNumber: 'GB123',
    })

    await centre.admin.patch('/centre', { settings: { legalName: 'Renamed', taxNumber: '' } })
    for (const { id } of [younger, ofYounger])
      await centre.admin.patch(`/users/${id}`, { lastName: 'Renamed' })
    assert.deepEqual(await finance.get(`/invoices/${issued[1].id}`), issued[1])
  })
})
