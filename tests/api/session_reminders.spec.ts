import { test } from '@japa/runner'
import { formatInstant } from '#shared'
import { aCentre } from '#tests/support/centres'
import { scheduleIn, waitsEnd } from '#tests/support/channels'
import { useMailbox } from '#tests/support/mail'

/** A session at 15:00 in five days, which only a test's own clock comes near. */
async function aComingSession() {
  const centre = await aCentre()
  await centre.admin.patch('/centre', { settings: { sessionReminderHours: 24 } })
  const { student, parent } = await centre.family()
  const { cohort } = await centre.cohort([student])
  const session = await centre.session(cohort, { date: await centre.day(5), time: '15:00' })

  const at = (hours) => new Date(Date.parse(session.startsAt) + hours * 3_600_000)
  return {
    ...{ centre, student, parent, cohort, session },
    remindAt: (hours) => scheduleIn(centre, 'sessions.remind', at(hours)),
    wording: (hours) =>
      centre.run(async () => `Reminder: student has Algebra on ${formatInstant(at(hours))}`),
    moveTo: (hours) =>
      centre.admin.patch(`/sessions/${session.id}`, {
        startsAt: at(hours),
        endsAt: at(hours + 0.5),
      }),
    cancel: () => centre.admin.delete(`/sessions/${session.id}`),
  }
}

const remindersOf = async (member) =>
  (await member.get('/notifications?sort=createdAt'))
    .filter(({ kind }) => kind === 'SESSION_REMINDER')
    .map(({ title }) => title)

test.group('Session reminders', (group) => {
  const mailbox = useMailbox(group)
  group.each.teardown(() => (mailbox.answer = undefined))
  const mailed = ({ user }) =>
    mailbox
      .to(user.email)
      .map(({ subject }) => subject)
      .filter((subject) => subject.startsWith('Reminder'))

  test('reach a make-up’s family, and a trial’s by e-mail', async ({ assert }) => {
    const { centre, session, remindAt, wording, moveTo } = await aComingSession()
    const { admin } = centre
    const guest = await centre.family()
    const { cohort } = await centre.cohort([guest.student], { name: 'Art' })
    const credit = await admin.post('/make-up-credits', {
      studentId: guest.student.id,
      cohortId: cohort.id,
    })
    await admin.post(`/make-up-credits/${credit.id}/booking`, { sessionId: session.id })
    const email = `${session.id}@test.example`
    const enquiry = await admin.post('/enquiries', {
      guardianFirstName: 'Ann',
      childFirstName: 'Bo',
      email,
    })
    await admin.post('/trials', { enquiryId: enquiry.id, sessionId: session.id })
    const trialMails = async (hours) => {
      await scheduleIn(
        centre,
        'trials.remind',
        new Date(Date.parse(session.startsAt) + hours * 3_600_000)
      )
      return mailed({ user: { email } })
    }

    await remindAt(-23)
    assert.deepEqual(mailed(guest.parent), [await wording(0)])
    assert.isEmpty(await trialMails(-25))
    assert.lengthOf(await trialMails(-23), 1)
    assert.lengthOf(await trialMails(-22), 1)
    await moveTo(1)
    assert.lengthOf(await trialMails(-21), 2)
  })

  test('reach each family once, however often the job runs', async ({ assert }) => {
    const { centre, student, parent, cohort, remindAt, wording } = await aComingSession()
    const [leaver, joiner] = [await centre.family(), await centre.family()]
    const enrol = async ({ student: { id } }, dates) =>
      centre.admin.post('/memberships', { cohortId: cohort.id, studentId: id, ...dates })
    await enrol(leaver, { startsOn: await centre.day(), endsOn: await centre.day(4) })

    await remindAt(-25)
    assert.isEmpty(await remindersOf(parent))
    await Promise.all([remindAt(-23), remindAt(-23)])
    await enrol(joiner, { startsOn: await centre.day(5) })
    await remindAt(-1)

    for (const member of [parent, student, joiner.parent])
      assert.deepEqual(await remindersOf(member), [await wording(0)])
    assert.deepEqual(mailed(parent), [await wording(0)])
    assert.isEmpty(await remindersOf(leaver.parent))
  })

  test('there is none for a session that is cancelled or begun, or with the setting off', async ({
    assert,
  }) => {
    const { centre, parent, remindAt, cancel } = await aComingSession()
    const lead = (hours) =>
      centre.admin.patch('/centre', { settings: { sessionReminderHours: hours } })
    await remindAt(0.1)
    await lead(0)
    await remindAt(-1)
    await lead(24)
    await cancel()
    await remindAt(-1)

    assert.isEmpty(await remindersOf(parent))
  })

  test('a session that moves is announced at its new time, even back again', async ({ assert }) => {
    const { parent, remindAt, moveTo, wording } = await aComingSession()
    await remindAt(-5)
    await moveTo(48)
    await remindAt(-4)
    assert.lengthOf(await remindersOf(parent), 1)

    for (const hours of [2, 0]) {
      await moveTo(hours)
      await remindAt(-3)
      await remindAt(-2)
    }
    assert.deepEqual(await remindersOf(parent), await Promise.all([0, 2, 0].map(wording)))
  })

  test('one that waits for the mail server is dropped once it is untrue', async ({ assert }) => {
    const sessions = [await aComingSession(), await aComingSession(), await aComingSession()]
    const [kept, moved, cancelled] = sessions
    mailbox.answer = () => ({ code: 451, text: 'Try later' })
    for (const { remindAt } of sessions) await remindAt(-5)
    await moved.moveTo(2)
    await cancelled.cancel()

    mailbox.answer = undefined
    for (const { centre } of sessions) await waitsEnd(centre)
    assert.lengthOf(mailed(kept.parent), 1)
    for (const { centre, parent } of [moved, cancelled]) {
      const [entry] = await centre.admin.get('/message-deliveries?template=session_reminder')
      assert.include(entry, { status: 'CANCELLED', reason: 'Not sent: it is out of date.' })
      assert.isEmpty(mailed(parent))
    }
  })
})
