import { test } from '@japa/runner'
import { LAUNCHER } from '#tests/support/installation'
import { until } from '#tests/support/waiting'
import { adminOf, holdWrites, outboxEmptied, query } from './support/centre.js'
import { aPrepared, family, hasProc, killOutright } from './support/processes.js'

const STUDENTS = 150

test('a billing run killed halfway, then run again, bills everyone once', async ({
  assert,
  cleanup,
}) => {
  const site = await aPrepared('north', cleanup)
  await site.start()
  const admin = await adminOf(site)
  const teacher = await admin.post('/users', {
    role: 'TEACHER',
    firstName: 'T',
    email: 't@north.example',
  })
  const cohort = await admin.post('/cohorts', { name: 'Algebra', teacherId: teacher.id })
  const plan = await admin.post('/fee-plans', { name: 'Tuition', kind: 'MONTHLY', amount: 5000 })
  await admin.post('/fee-assignments', { feePlanId: plan.id, cohortId: cohort.id })
  await query(
    site,
    `with students as (
       insert into users (id, centre_id, role, first_name)
       select gen_random_uuid(), id, 'STUDENT', 'S' || n from centres, generate_series(1, ${STUDENTS}) as n
       returning id, centre_id)
     insert into memberships (id, centre_id, cohort_id, student_id, starts_on)
     select gen_random_uuid(), centre_id, '${cohort.id}', id, current_date - 7 from students`
  )
  const count = async () => (await query(site, 'select 1 from invoices')).rowCount

  const dry = await site.json('billing:run', '--centre', 'north', '--dry-run')
  assert.containsSubset(dry, { invoices: STUDENTS, issued: 0, total: STUDENTS * 5000 })
  assert.lengthOf(dry.preview, STUDENTS)

  // The command and the server's worker both drive the run. Both die with a step half written.
  const command = site.spawn([LAUNCHER, 'billing:run', '--centre', 'north'])
  await until('some are issued', async () => (await count()) > 0, 60_000)
  const step = await holdWrites(site, 'billing_run_items')
  await step.reached()
  killOutright([...family(command.child.pid), ...family(site.server.child.pid).slice(1)])
  assert.isBelow(await count(), STUDENTS)
  await step.release()

  await site.start()
  await site.json('billing:run', '--centre', 'north')
  await outboxEmptied(site)

  const { rows } = await query(
    site,
    `select count(*)::int as invoices, count(distinct student_id)::int as students, max(number) as last,
       (select sum(balance)::int from student_accounts) as owed,
       (select count(*)::int from billing_runs where status <> 'DONE') as unfinished
     from invoices`
  )
  assert.deepEqual(rows, [
    {
      invoices: STUDENTS,
      students: STUDENTS,
      last: STUDENTS,
      owed: STUDENTS * 5000,
      unfinished: 0,
    },
  ])
}).skip(!hasProc, 'reads /proc')
