import { test } from '@japa/runner'
import { refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { kindsTold, privacyJobsIn } from '#tests/support/privacy'

/** Keeps former students for one month. */
async function aForgetfulCentre() {
  const centre = await aCentre()
  const wording = { body: 'Our notice', retentionPolicy: 'One month', retentionMonths: 1 }
  await centre.admin.post('/privacy-notices', wording)
  const students = async () => (await centre.admin.get('/users?role=STUDENT')).map(({ id }) => id)
  return { centre, students, ...(await centre.family()) }
}

test.group('Retention', () => {
  test('previews, warns once, and erases 30 days later', async ({ assert }) => {
    const { centre, students, student, parent } = await aForgetfulCentre()
    assert.containsSubset((await centre.admin.get('/retention')).students, [
      { student: { id: student.id }, lastActiveOn: await centre.day(), warned: false },
    ])
    await privacyJobsIn(27, centre)
    assert.isEmpty(await kindsTold(parent))

    // However late the job runs, the warning comes first.
    await privacyJobsIn(400, centre)
    await privacyJobsIn(428, centre)
    assert.deepEqual(await kindsTold(parent), ['RETENTION_WARNING'])
    assert.deepEqual(await kindsTold(centre.admin), ['RETENTION_SUMMARY'])
    assert.deepEqual(await students(), [student.id])

    await privacyJobsIn(431, centre)
    assert.isEmpty(await students())
    assert.deepEqual(await kindsTold(parent), ['ERASURE_COMPLETED'])
  })

  test('stops when the student returns', async ({ assert }) => {
    const { centre, students, student, parent } = await aForgetfulCentre()
    await privacyJobsIn(32, centre)
    await centre.cohort([student])
    await privacyJobsIn(4000, centre)

    assert.deepEqual(await students(), [student.id])
    assert.deepEqual(await kindsTold(parent), ['ERASURE_CANCELLED', 'RETENTION_WARNING'])
    assert.isEmpty((await centre.admin.get('/retention')).students)
  })

  test('leaves alone a student who owes money', async ({ assert }) => {
    const { centre, student } = await aForgetfulCentre()
    const lines = [{ description: 'Fees', quantity: 1, unitAmount: 100 }]
    const draft = await centre.admin.post('/invoices', {
      studentId: student.id,
      dueOn: await centre.day(),
      lines,
    })
    await centre.admin.post(`/invoices/${draft.id}/issue`)

    await privacyJobsIn(4000, centre)
    assert.isEmpty(await centre.admin.get('/erasures'))
  })

  test('counts from the day a student was added, not from an old enrolment', async ({ assert }) => {
    const { centre, student } = await aForgetfulCentre()
    const { cohort } = await centre.cohort()
    const dates = { startsOn: '2015-09-01', endsOn: '2016-06-30' }
    await centre.admin.post('/memberships', {
      cohortId: cohort.id,
      studentId: student.id,
      ...dates,
    })

    await privacyJobsIn(27, centre)
    assert.isEmpty(await centre.admin.get('/erasures'))
  })

  test('can be set aside by an admin, but not by a guardian', async ({ assert }) => {
    const { centre, student, parent } = await aForgetfulCentre()
    const path = `/users/${student.id}/erasure`
    await privacyJobsIn(32, centre)

    assert.equal(refusal(await parent.send('DELETE', path)), '403 FORBIDDEN')
    assert.equal((await centre.admin.delete(path)).status, 'CANCELLED')
  })
})
