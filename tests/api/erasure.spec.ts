import { randomUUID } from 'node:crypto'
import drive from '@adonisjs/drive/services/main'
import { test } from '@japa/runner'
import { holdings } from '#app/core/privacy/holdings/holdings'
import { linkGuardian } from '#core'
import { publish, sql, transaction, StoredFile } from '#shared'
import { refusal } from '#tests/support/api_client'
import { aBusyChild } from '#tests/support/busy_child'
import { aCentre, aSessionWithOneStudent } from '#tests/support/centres'
import { checkEach } from '#tests/support/check_each'
import { contentsOf, eventsSettled } from '#tests/support/database'
import { FEATURES } from '#tests/support/features'
import { kindsTold, privacyJobsIn, tracesOf } from '#tests/support/privacy'

const NEVER_A_STUDENT = FEATURES.flatMap((feature) => feature.neverAStudent ?? [])

const exists = async (centre, { id }) =>
  (await centre.admin.send('GET', `/users/${id}`)).status < 400

function books(centre) {
  return centre.run(() =>
    sql(
      `select (select sum(total) || '/' || sum(balance) from invoices where centre_id = :centreId) as invoices,
         (select sum(net + tax)::bigint from invoice_lines where centre_id = :centreId) as lines,
         (select sum(amount)::bigint from payments where centre_id = :centreId) as paid,
         (select sum(amount)::bigint from ledger_entries where centre_id = :centreId) as ledger,
         (select sum(balance)::bigint from student_accounts where centre_id = :centreId) as owed`
    )
  )
}

test.group('Erasure', () => {
  test('leaves no trace of a child who used every module', async ({ assert }) => {
    const { centre, child, sibling, parent, otherParent, invoice, pay, file, needles } =
      await aBusyChild()

    // A part is declared once for each person whom its parent points at.
    const declared = Map.groupBy(holdings(), ({ table, column }) => `${table}.${column}`)
    await checkEach([...declared], async ([name, ways]) => {
      const where = ways.map((way) => `(${way.where})`).join(' or ')
      const rows = await centre.run(() =>
        sql(`select 1 from ${ways[0].table} where ${where}`, { people: [child.id] })
      )
      assert.equal(
        rows.length === 0,
        NEVER_A_STUDENT.includes(name),
        `${name} needs either a row from its feature's busyChild, or to be in neverAStudent`
      )
    })
    assert.isNotEmpty(await tracesOf(needles))
    const siblingXp = await sibling.get(`/users/${sibling.id}/gamification`)

    await centre.admin.post(`/users/${child.id}/erasure`)
    await eventsSettled()

    assert.deepEqual(await tracesOf(needles), [])
    assert.deepEqual(await tracesOf(['Dyslexia support for [erased]', '[erased] has asthma']), [])
    assert.isFalse(await drive.use().exists(file.key))
    assert.equal(refusal(await child.send('GET', '/me')), '401 NOT_SIGNED_IN')

    const { lines } = await centre.admin.get(`/invoices/${invoice.id}`)
    assert.equal(lines[0].description, 'Details erased')
    await assert.rejects(pay, /409 .*ALREADY_DONE/)
    assert.deepEqual(await books(centre), [
      { invoices: '10000/7500', lines: 10_000, paid: 2000, ledger: 7500, owed: 7500 },
    ])
    assert.containsSubset(await centre.admin.get(`/invoices/${invoice.id}`), {
      number: invoice.number,
      studentName: null,
    })

    assert.deepEqual(await sibling.get(`/users/${sibling.id}/gamification`), siblingXp)
    assert.deepEqual(
      (await centre.admin.get('/attendance')).map(({ notes }) => notes),
      ['Waited for [erased]', 'Waited for [erased]']
    )
    for (const guardian of [parent, otherParent]) {
      const inbox = await guardian.get('/notifications?perPage=200')
      const told = inbox.filter(({ kind }) => kind === 'ERASURE_COMPLETED')
      assert.lengthOf(told, 1)
      assert.include(told[0].body, 'must keep its accounts')
    }
    for (const path of ['/audit-events', '/invoices', '/payments', '/consents', '/erasures']) {
      assert.isNotNull(await centre.admin.get(`${path}?perPage=200`))
    }

    for (const { id } of [sibling, parent, otherParent])
      await centre.admin.post(`/users/${id}/erasure`)
    await eventsSettled()
    const guardians = [parent, otherParent].flatMap(({ id, user }) => [id, user.email])
    assert.deepEqual(await tracesOf([sibling.id, ...guardians]), [])
  })

  test('spares siblings with overlapping names, and finds an earlier name', async ({ assert }) => {
    const centre = await aCentre()
    const { student, parent } = await centre.family({ firstName: 'Ann', lastName: 'Zoëll' })
    await centre.admin.patch(`/users/${student.id}`, { lastName: 'Lee' })
    const siblings = []
    for (const [firstName, lastName] of [
      ['Mary Ann', 'Lee'],
      ['Anna', 'Lee'],
      ['Ann', 'Lee-Smith'],
    ]) {
      siblings.push(await centre.member('STUDENT', { firstName, lastName }))
      await centre.run(() => linkGuardian(siblings.at(-1).user, parent.user))
    }
    const others = 'Mary Ann Lee, Anna Lee, Ann Lee-Smith'
    const { cohort } = await centre.cohort(siblings, { name: `${others}, Ann Lee, ANN ZOELL` })
    const held = () => Promise.all(siblings.map(({ id }) => centre.admin.get(`/users/${id}`)))
    const before = await held()

    await centre.admin.post(`/users/${student.id}/erasure`)

    const { name } = await centre.admin.get(`/cohorts/${cohort.id}`)
    assert.equal(name, `${others}, [erased], [erased]`)
    assert.deepEqual(await held(), before)
    const [created] = await centre.admin.get(`/audit-events?entityId=${siblings[0].id}`)
    assert.include(JSON.stringify(await centre.admin.get(`/audit-events/${created.id}`)), 'mary')
  })

  test('knows a name in any script, and leaves alone one that could be anybody’s', async ({
    assert,
  }) => {
    const centre = await aCentre()
    await centre.member('STUDENT', { firstName: 'Ben', lastName: 'Ode' })

    for (const [firstName, lastName, text, left] of [
      ['小明', '王', '王小明的课', '[erased]的课'],
      ['Ольга', 'Ким', 'КИМ, ОЛЬГА', '[erased]'],
      ['Sukarno', '', 'Sukarno’s hour', '[erased]’s hour'],
      ['May', '', 'May revision', 'May revision'],
      ['Ben', '', 'Ben’s group', 'Ben’s group'],
    ]) {
      const student = await centre.member('STUDENT', { firstName, lastName })
      const { cohort } = await centre.cohort([], { name: text })
      await centre.admin.post(`/users/${student.id}/erasure`)
      assert.equal((await centre.admin.get(`/cohorts/${cohort.id}`)).name, left)
    }
  })

  test('a family’s request waits a week, and any guardian can cancel it', async ({ assert }) => {
    const centre = await aCentre()
    const { student, parent } = await centre.family({ firstName: 'Zoë', lastName: 'Park' })
    const other = await centre.member('PARENT')
    await centre.run(() => linkGuardian(student.user, other.user))
    const path = `/users/${student.id}/erasure`

    for (const confirmName of ['Zoë', '']) {
      const wrong = await parent.send('POST', path, { confirmName })
      assert.equal(refusal(wrong), '422 VALIDATION_FAILED confirmName')
    }
    const first = await parent.post(path, { confirmName: ' zoe park' })
    assert.equal((await parent.post(path)).id, first.id)
    for (const told of [parent, other, centre.admin]) {
      assert.deepEqual(await kindsTold(told), ['ERASURE_REQUESTED'])
    }

    await other.delete(path)
    await privacyJobsIn(9, centre)
    assert.isTrue(await exists(centre, student))

    await parent.post(path)
    await privacyJobsIn(6.9, centre)
    assert.isTrue(await exists(centre, student))
    await privacyJobsIn(8.1, centre)
    assert.deepEqual(await tracesOf([student.id]), [])
    assert.deepEqual(await kindsTold(other), ['ERASURE_COMPLETED'])
  })

  test('is out of reach for other families, and never applies to staff', async ({ assert }) => {
    const centre = await aCentre()
    const { student, parent } = await centre.family()
    const { parent: stranger } = await centre.family()
    const teacher = await centre.member('TEACHER')
    const before = await contentsOf(centre)

    for (const [caller, { id }, expected] of [
      [stranger, student, '404 NOT_FOUND'],
      [student, student, '403 FORBIDDEN'],
      [centre.admin, teacher, '404 NOT_FOUND'],
      [centre.admin, parent, '409 IS_GUARDIAN'],
    ]) {
      assert.equal(refusal(await caller.send('POST', `/users/${id}/erasure`)), expected)
    }
    assert.deepEqual(await contentsOf(centre), before)
  })

  test('a parent left with no child keeps their account until it is erased too', async ({
    assert,
  }) => {
    const centre = await aCentre()
    const { student, parent } = await centre.family()
    await parent.post(`/users/${student.id}/consents`, { purposes: ['ACCOUNT'] })

    await centre.admin.post(`/users/${student.id}/erasure`)
    assert.deepEqual(await kindsTold(parent), ['ERASURE_COMPLETED'])

    await centre.admin.post(`/users/${parent.id}/erasure`)
    assert.deepEqual(await tracesOf([parent.id, parent.user.email]), [])
  })

  test('a waiting event keeps its other students, and a late one does no harm', async ({
    assert,
  }) => {
    const { centre, student, session } = await aSessionWithOneStudent()
    const markOf = (studentId, status) => ({ id: randomUUID(), revision: 1, studentId, status })
    const event = { sessionId: session.id, cohortName: 'Algebra', startsAt: session.startsAt }
    const marks = [markOf(student.id, 'ABSENT'), markOf(randomUUID(), 'PRESENT')]
    const id = randomUUID()
    const inOutbox = (text, values = {}) => centre.run(() => sql(text, { id, ...values }))
    await inOutbox(
      `insert into outbox (id, centre_id, event, listener, payload, correlation_id, failed_at)
       values (:id, :centreId, 'attendance.recorded', 'xp.attendance', :payload, 'test', now())`,
      { payload: JSON.stringify({ ...event, marks }) }
    )

    await centre.admin.post(`/users/${student.id}/erasure`)
    const [left] = await inOutbox(
      'delete from outbox where centre_id = :centreId and id = :id returning payload'
    )
    assert.deepEqual(left.payload.marks, [marks[1]])

    const money = { studentId: student.id, invoiceId: randomUUID() }
    await centre.run(() =>
      transaction(async () => {
        for (const status of ['PRESENT', 'ABSENT']) {
          publish('attendance.recorded', { ...event, marks: [markOf(student.id, status)] })
        }
        publish('user.archived', { userId: student.id, archivedOn: '2026-01-01' })
        const payment = { paymentId: randomUUID(), invoiceIds: [money.invoiceId], amount: 1 }
        publish('payment.received', { ...money, ...payment })
        const invoice = { reference: 'INV-1', total: 1, balance: 1, dueOn: '2026-01-01' }
        publish('invoice.issued', { ...money, ...invoice })
      })
    )
    await eventsSettled()
    assert.deepEqual(await tracesOf([student.id]), [])
  })

  test('a file that storage would not remove is tried again', async ({ assert, cleanup }) => {
    const { centre, child, file } = await aBusyChild()
    const countFiles = async () => (await centre.run(() => StoredFile.query())).length
    const filesBefore = await countFiles()
    const disk = drive.use()
    disk.delete = () => Promise.reject(new Error('Storage is down'))
    cleanup(() => void delete disk.delete)

    const erasure = await centre.admin.post(`/users/${child.id}/erasure`)
    // One more is the roster that waits to be imported.
    const filesLeft = filesBefore - (await countFiles()) + 1
    assert.isAbove(filesLeft, 1)
    assert.containsSubset(erasure, { status: 'DONE', filesLeft })
    assert.isTrue(await disk.exists(file.key))

    delete disk.delete
    await privacyJobsIn(0, centre)
    assert.isFalse(await disk.exists(file.key))
    assert.equal((await centre.admin.get('/erasures?status=DONE'))[0].filesLeft, 0)
  })
})
