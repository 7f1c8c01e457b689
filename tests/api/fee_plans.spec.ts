import { test } from '@japa/runner'
import { refusal } from '#tests/support/api_client'
import { aBillingCentre, preview, totals } from '#tests/support/billing'
import { eventsSettled } from '#tests/support/database'
import { imported } from '#tests/support/imports'

const amounts = (rows) => rows.map(({ amount }) => amount)

test.group('Fees by period', () => {
  test('a monthly plan from 31 January falls on the end of February, 31 March and 30 April', async ({
    assert,
  }) => {
    const { plan, finance, student, lastYear } = await aBillingCentre({ locale: 'en-GB' })
    await plan(
      { kind: 'MONTHLY', amount: 10_000 },
      { studentId: student.id, startsOn: `${lastYear}-01-31` }
    )
    const endOfFebruary = lastYear % 4 === 0 ? 29 : 28

    const months = async (date) =>
      (await preview(finance, { through: `${lastYear}-${date}` })).lines
    assert.lengthOf(await months('03-30'), 2)
    const lines = await months('04-30')
    assert.deepEqual(
      lines.map(({ description }) => /\d+ [A-Z]\w+/.exec(description)[0]),
      ['31 Jan', `${endOfFebruary} Feb`, '31 Mar', '30 Apr']
    )
    assert.deepEqual(totals(lines), [10_000, 10_000, 10_000, 10_000])
  })

  test('weekly, termly, yearly and one-off fees are each billed once', async ({ assert }) => {
    const { centre, plan, bill, student, day, toCredit } = await aBillingCentre()
    const term = await centre.admin.post('/terms', {
      name: 'First term',
      startsOn: day(-19),
      endsOn: day(20),
    })
    await centre.admin.post('/terms', { name: 'Second term', startsOn: day(30), endsOn: day(60) })
    const target = { studentId: student.id, startsOn: day(-9) }
    for (const [kind, amount] of Object.entries({
      WEEKLY: 700,
      TERM: 40_000,
      ANNUAL: 9000,
      ONE_OFF: 2500,
    })) {
      await plan({ kind, amount }, target)
    }

    const [{ lines }] = await bill()
    assert.deepEqual(totals(lines), [700, 700, 30_000, 9000, 2500])
    assert.include(lines[2].reason, '30 of 40 days')

    await centre.admin.patch(`/terms/${term.id}`, { startsOn: day(-15) })
    assert.isEmpty(await bill())
    assert.isEmpty(await toCredit())
  })

  test('joining is prorated, leaving shows as something to credit, and coming back is billed', async ({
    assert,
  }) => {
    const { centre, finance, plan, bill, toCredit, student, lastYear } = await aBillingCentre()
    const april = (date) => `${lastYear}-04-${date}`
    const { cohort } = await centre.cohort()
    await plan(
      { kind: 'MONTHLY', amount: 9000, taxPercent: 20 },
      { cohortId: cohort.id, startsOn: april('01') }
    )
    const join = (startsOn) =>
      centre.admin.post('/memberships', { cohortId: cohort.id, studentId: student.id, startsOn })
    const membership = await join(april(11))

    assert.isEmpty(await bill(april(10)))
    const [invoice] = await bill(april(11))
    assert.containsSubset(invoice, {
      subtotal: 6000,
      total: 7200,
      lines: [{ studentId: student.id, cohortId: cohort.id }],
    })

    await centre.admin.patch(`/memberships/${membership.id}`, { endsOn: april(20) })
    const [credit] = await toCredit()
    assert.containsSubset(credit, { amount: 3600, invoice: { id: invoice.id } })
    const decide = () =>
      finance.send('POST', `/fee-credits/${credit.id}/decision`, { decision: 'CREDIT' })
    assert.sameMembers(
      (await Promise.all([decide(), decide()])).map(({ status }) => status),
      [200, 404]
    )
    assert.equal((await finance.get(`/invoices/${invoice.id}`)).balance, 3600)
    assert.isEmpty(await bill(april(30)))

    await join(april(26))
    assert.deepEqual(totals(await bill(april(30))), [1800])
    assert.isEmpty(await toCredit())
  })

  test('a fee that is kept is neither listed nor billed again', async ({ assert }) => {
    const { finance, plan, bill, toCredit, student, day } = await aBillingCentre()
    const { assignments } = await plan({ kind: 'WEEKLY', amount: 700 }, { studentId: student.id })
    const path = `/fee-assignments/${assignments[0].id}`
    await bill()
    await finance.patch(path, { endsOn: day(1) })
    await finance.post(`/fee-credits/${(await toCredit())[0].id}/decision`, { decision: 'KEEP' })

    assert.isEmpty(await bill())
    assert.isEmpty(await toCredit())
    await finance.patch(path, { endsOn: null })
    assert.isEmpty(await bill())
  })

  test('every way of ending a membership is heard, and so is one missed while fees were off', async ({
    assert,
  }) => {
    const { centre, finance, plan, bill, toCredit, day } = await aBillingCentre()
    const { admin } = centre
    const owner = await centre.member('SUPER_ADMIN')
    const { cohort } = await centre.cohort()
    const { cohort: other } = await centre.cohort([], { name: 'Other' })
    await plan({ kind: 'WEEKLY', amount: 700 }, { cohortId: cohort.id })
    const places = []
    for (const firstName of ['Moved', 'Deleted', 'Imported', 'Unheard', 'Stayed']) {
      const { id } = await centre.member('STUDENT', {
        firstName,
        email: `${firstName}@test.example`,
      })
      places.push(await admin.post('/memberships', { cohortId: cohort.id, studentId: id }))
    }
    await bill()
    const owed = async () =>
      Object.fromEntries(
        (await toCredit()).map((row) => [row.student.name.split(' ')[0], row.amount])
      )

    await admin.post(`/memberships/${places[0].id}/transfer`, {
      cohortId: other.id,
      startsOn: day(2),
    })
    await admin.delete(`/memberships/${places[1].id}`)
    await imported(admin, {
      'roster.csv': `Name,Email,Cohort,Start date,End date\nImported Test,imported@test.example,Algebra,${day(0)},${day(3)}`,
    })
    assert.deepEqual(await owed(), { Moved: 500, Deleted: 700, Imported: 300 })

    await owner.patch('/centre/features', { features: { finance: false } })
    await admin.patch(`/memberships/${places[3].id}`, { endsOn: day(4) })
    await owner.patch('/centre/features', { features: { finance: true } })
    await preview(finance)
    assert.equal((await owed()).Unheard, 200)

    await admin.delete(`/cohorts/${cohort.id}`)
    assert.equal((await owed()).Stayed, 600)
  })
})

test.group('Discounts and tax', () => {
  test('two siblings at 200.00, the second 10% off, owe 380.00', async ({ assert }) => {
    const { centre, plan, bill, student, sibling, parent } = await aBillingCentre()
    const younger = await sibling()
    const { cohort } = await centre.cohort([younger, student])
    await plan(
      { kind: 'MONTHLY', amount: 20_000, siblingDiscountPercent: 10 },
      { cohortId: cohort.id }
    )

    const invoices = await bill()
    assert.deepEqual(totals(invoices), [38_000])
    assert.containsSubset(invoices[0], {
      studentId: student.id,
      payerName: parent.user.name,
      lines: [{ studentId: younger.id, total: 18_000 }],
    })
    assert.include(invoices[0].lines[1].reason, 'Sibling discount: 10% off')
  })

  test('the sibling discount needs an elder on a plan, not in the same run, and a scholarship follows it', async ({
    assert,
  }) => {
    const { finance, plan, bill, student, sibling } = await aBillingCentre()
    const younger = await sibling()
    const terms = { kind: 'MONTHLY', amount: 20_000, siblingDiscountPercent: 10 }
    await plan(terms, { studentId: younger.id })
    assert.deepEqual(totals(await bill()), [20_000])
    await plan(terms, { studentId: student.id })
    assert.deepEqual(totals(await bill()), [20_000])

    await finance.post('/scholarships', { studentId: younger.id, percent: 50 })
    await plan(terms, { studentId: younger.id })
    assert.deepEqual(totals(await bill()), [9000])
  })

  test('tax goes on top or comes out, and 100% off is 0.00', async ({ assert }) => {
    const { finance, plan, bill, student, day } = await aBillingCentre()
    for (const terms of [
      { amount: 13_866, taxPercent: 19 },
      { amount: 818_000, taxPercent: 9.975 },
      { amount: 16_501, taxPercent: 19, taxInclusive: true },
    ]) {
      await plan({ kind: 'ONE_OFF', ...terms }, { studentId: student.id })
    }
    const [{ lines }] = await bill()
    assert.deepEqual(
      lines.map(({ net, tax }) => [net, tax]),
      [
        [13_866, 2635],
        [818_000, 81_596],
        [13_866, 2635],
      ]
    )

    await finance.post('/scholarships', { studentId: student.id, percent: 100 })
    await plan({ kind: 'ONE_OFF', amount: 6422, taxPercent: 20 }, { studentId: student.id })
    assert.containsSubset(await bill(), [{ total: 0, status: 'PAID' }])
    const free = {
      description: 'Hours',
      quantity: 2.25,
      unitAmount: 6422,
      discountPercent: 100,
      taxPercent: 19,
      taxInclusive: true,
    }
    assert.containsSubset(
      await finance.post('/invoices', { studentId: student.id, dueOn: day(1), lines: [free] }),
      { total: 0, tax: 0 }
    )
  })
})

test.group('Fees by session', () => {
  async function aClass(terms) {
    const billing = await aBillingCentre()
    const { centre, student, day } = billing
    const { cohort, teacher } = await centre.cohort([student])
    await billing.plan(terms, { cohortId: cohort.id, startsOn: day(-10) })
    const mark = async (status, session?) => {
      session ??= await centre.session(cohort)
      await teacher.put(`/sessions/${session.id}/attendance`, {
        records: [{ studentId: student.id, status }],
      })
      return session
    }
    return { ...billing, mark }
  }

  test('each policy charges its own absences', async ({ assert }) => {
    const { finance, mark } = await aClass({ kind: 'PER_SESSION', amount: 1000 })
    for (const status of ['PRESENT', 'LATE', 'ABSENT', 'EXCUSED']) await mark(status)
    const [{ id }] = await finance.get('/fee-plans')

    for (const [absencePolicy, total] of Object.entries({
      FREE: 2000,
      CHARGE_UNEXCUSED: 3000,
      CHARGE_ALL: 4000,
    })) {
      await finance.patch(`/fee-plans/${id}`, { absencePolicy })
      assert.deepEqual(totals((await preview(finance)).lines), [total], absencePolicy)
    }
  })

  test('a mark corrected after billing is credited, and billed again if corrected back', async ({
    assert,
  }) => {
    const { finance, mark, bill, toCredit } = await aClass({
      kind: 'PER_SESSION',
      amount: 1000,
      absencePolicy: 'FREE',
    })
    const session = await mark('PRESENT')
    await mark('PRESENT')
    assert.deepEqual(totals(await bill()), [2000])

    await mark('ABSENT', session)
    assert.deepEqual(amounts(await toCredit()), [1000])
    await mark('LATE', session)
    assert.isEmpty(await toCredit())
    assert.isEmpty(await bill())

    await mark('ABSENT', session)
    await finance.post(`/fee-credits/${(await toCredit())[0].id}/decision`, { decision: 'CREDIT' })
    await mark('PRESENT', session)
    assert.deepEqual(totals(await bill()), [1000])
  })

  test('a pack counts down, warns once, and is renewed once', async ({ assert }) => {
    const { plan, mark, bill, parent, student, day } = await aClass({
      kind: 'PER_SESSION',
      amount: 1000,
    })
    await plan(
      { kind: 'PACK', amount: 2400, packSessions: 3, lowBalance: 1 },
      { studentId: student.id, startsOn: day(-10) }
    )
    const pack = async () => (await parent.get(`/users/${student.id}/fees`)).packs[0]
    const warnings = async () => {
      await eventsSettled()
      return (await parent.get('/notifications')).filter(({ kind }) => kind === 'PACK_LOW')
    }

    assert.deepEqual(totals(await bill()), [2400])
    const session = await mark('PRESENT')
    await mark('EXCUSED')
    assert.isEmpty(await bill())
    assert.isEmpty(await warnings())

    await mark('ABSENT')
    await eventsSettled()
    await mark('PRESENT')
    assert.lengthOf(await warnings(), 1)
    assert.containsSubset(await pack(), { bought: 3, balance: 0, low: true })

    await mark('EXCUSED', session)
    assert.deepEqual(totals(await bill()), [2400])
    assert.isEmpty(await bill())
    assert.containsSubset(await pack(), { bought: 6, balance: 4, low: false })
  })
})

test('plans refuse what would bill wrongly, and parents see only their own', async ({ assert }) => {
  const { centre, finance, plan, bill, student, parent, day } = await aBillingCentre()
  const { cohort } = await centre.cohort()
  const { parent: stranger } = await centre.family()
  const studentId = student.id
  const { id: feePlanId, assignments } = await plan({ kind: 'WEEKLY', amount: 700 }, { studentId })
  const termly = await plan({ kind: 'TERM', amount: 700 })
  await bill()

  for (const [method, path, body, expected] of [
    [
      'POST',
      '/fee-plans',
      { name: 'Pack', kind: 'PACK', amount: 1, packSessions: 2, lowBalance: 2 },
      '422 VALIDATION_FAILED lowBalance',
    ],
    ['PATCH', `/fee-plans/${feePlanId}`, { kind: 'MONTHLY' }, '409 FEE_PLAN_BILLED kind'],
    ['DELETE', `/fee-plans/${feePlanId}`, undefined, '409 FEE_PLAN_IN_USE'],
    ['POST', '/fee-assignments', { feePlanId }, '422 VALIDATION_FAILED cohortId'],
    ['POST', '/fee-assignments', { feePlanId, studentId }, '409 ALREADY_ON_PLAN startsOn'],
    [
      'POST',
      '/fee-assignments',
      { feePlanId, studentId, startsOn: day(-2000) },
      '422 VALIDATION_FAILED startsOn',
    ],
    [
      'POST',
      '/fee-assignments',
      { feePlanId: termly.id, studentId },
      '422 VALIDATION_FAILED feePlanId',
    ],
    [
      'PATCH',
      `/fee-assignments/${assignments[0].id}`,
      { endsOn: day(-1) },
      '422 VALIDATION_FAILED endsOn',
    ],
    ['DELETE', `/fee-assignments/${assignments[0].id}`, undefined, '409 ALREADY_BILLED'],
    [
      'PATCH',
      `/users/${studentId}/fees`,
      { payerId: stranger.id },
      '422 VALIDATION_FAILED payerId',
    ],
    ['POST', '/billing-runs', { dueOn: day(-1) }, '422 VALIDATION_FAILED dueOn'],
  ]) {
    assert.equal(refusal(await finance.send(method, path, body)), expected)
  }

  assert.deepEqual(await finance.get('/fee-cohorts?q=alg'), [{ id: cohort.id, name: 'Algebra' }])
  assert.containsSubset(await parent.get(`/users/${studentId}/fees`), {
    plans: [{ plan: { amount: 700 } }],
  })
  assert.equal(refusal(await stranger.send('GET', `/users/${studentId}/fees`)), '404 NOT_FOUND')
  for (const path of ['/fee-plans', '/fee-assignments']) assert.isEmpty(await stranger.get(path))
})
