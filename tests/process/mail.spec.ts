import { test } from '@japa/runner'
import { Mailbox } from '#tests/support/mailbox'
import { adminOf } from './support/centre.js'
import { aPrepared } from './support/processes.js'

test('SMTP_URL and MAIL_FROM turn e-mail on', async ({ assert, cleanup }) => {
  const mailbox = await new Mailbox({ user: 'centre', password: 'p@ss/word' }).start()
  cleanup(() => mailbox.stop())
  const installation = await aPrepared('north', cleanup, {
    SMTP_URL: mailbox.url,
    MAIL_FROM: 'office@test.example',
  })
  await installation.start()
  const admin = await adminOf(installation)

  const { children } = await admin.post('/families', {
    guardians: [{ firstName: 'Marta', email: 'marta@test.example' }],
    children: [{ firstName: 'Zofia' }],
  })
  const studentId = children[0].id
  const teacher = await admin.post('/users', { role: 'TEACHER', firstName: 'Tom' })
  const { id: cohortId } = await admin.post('/cohorts', { name: 'Art', teacherId: teacher.id })
  await admin.post('/memberships', { cohortId, studentId, startsOn: '2025-01-01' })
  const session = await admin.post('/sessions', {
    cohortId,
    startsAt: '2025-01-06T10:00:00Z',
    endsAt: '2025-01-06T11:00:00Z',
  })
  await admin.put(`/sessions/${session.id}/attendance`, {
    records: [{ studentId, status: 'ABSENT' }],
  })

  const { from, subject } = await mailbox.next('marta@test.example')
  assert.deepEqual(from, { name: 'North', address: 'office@test.example' })
  assert.equal(subject, 'Zofia was absent from Art')
})
