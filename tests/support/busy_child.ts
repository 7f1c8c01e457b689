import { randomBytes, randomUUID } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { linkGuardian, User } from '#core'
import { dataPath } from '#runtime'
import { notify, storeFile, transaction } from '#shared'
import { ApiClient } from './api_client.js'
import { aCentre, PASSWORD } from './centres.js'
import { eventsSettled } from './database.js'
import { FEATURES } from './features.js'
import { imported, previewed } from './imports.js'
import { aPicture } from './privacy.js'

const uniqueName = () =>
  `Z${randomBytes(10)
    .toString('hex')
    .replaceAll(/\d/g, (n) => 'ghijklmnop'[n])}`

/**
 * A child with a name that nothing else has, who has used every module. A module that declares
 * personal data must add its part, as `busyChild` in its file in `features/`, or the erasure test fails.
 */
export async function aBusyChild() {
  const centre = await aCentre({ adminsHandlePayments: true })
  const { admin } = centre
  const [firstName, lastName] = [uniqueName(), uniqueName()]
  const name = `${firstName} ${lastName}`

  const roster = ['Student ID,First name,Last name', `S-1,${firstName},${lastName}`].join('\n')
  await imported(admin, { [`${firstName}_${lastName}.csv`]: roster })
  await previewed(admin, { 'waiting.csv': roster })
  const user = await centre.run(() => User.findByOrFail({ firstName }))

  const { student: sibling, parent } = await centre.family()
  const otherParent = await centre.member('PARENT', { phone: '07700 900123' })
  for (const guardian of [parent, otherParent]) {
    await centre.run(() => linkGuardian(user, guardian.user))
  }
  await parent.post(`/users/${user.id}/consents`, { purposes: ['ACCOUNT', 'PHOTOS'] })
  await admin.patch(`/users/${user.id}/care-details`, {
    medicalNotes: `${firstName} has asthma`,
  })

  const child = await centre.withPassword(await centre.as(user))
  await new ApiClient().post('/login', { identifier: user.username, password: PASSWORD })
  await admin.post(`/users/${child.id}/invitation`)

  const { cohort, teacher } = await centre.cohort([child, sibling])
  for (const status of ['PRESENT', 'ABSENT']) {
    const session = await centre.session(cohort, { topic: `A talk by ${name}` })
    await teacher.put(`/sessions/${session.id}/attendance`, {
      records: [
        {
          studentId: child.id,
          status,
          notes: `${firstName} has a cold. Ring 07700 900123 or 07700-900-123`,
        },
        { studentId: sibling.id, status: 'LATE', notes: `Waited for ${firstName}` },
      ],
    })
  }

  const enquiry = await admin.post('/enquiries', {
    guardianFirstName: 'Sam',
    phone: '07700 900123',
    childFirstName: firstName,
  })
  const trialSession = await centre.session(cohort, { date: await centre.day(2) })
  await admin.post('/trials', { enquiryId: enquiry.id, sessionId: trialSession.id })
  await admin.post(`/enquiries/${enquiry.id}/conversion`, {
    guardians: [{ id: parent.id }],
    children: [{ id: child.id }],
  })
  const { cohort: full } = await centre.cohort([sibling], { name: 'Chess', capacity: 1 })
  await admin.post('/waiting-list-entries', { cohortId: full.id, studentId: child.id })
  await admin.post('/one-to-one-sessions', {
    studentId: child.id,
    teacherId: teacher.id,
    startsAt: '2031-05-06T10:00:00Z',
    endsAt: '2031-05-06T11:00:00Z',
  })
  await child.post('/me/calendar-feed')

  const invoiceFor = async ({ id }, description) => {
    const lines = [{ description, quantity: 1, unitAmount: 5000 }]
    const draft = await admin.post('/invoices', { studentId: id, dueOn: '2031-01-06', lines })
    return admin.post(`/invoices/${draft.id}/issue`)
  }
  const invoice = await invoiceFor(child, `Dyslexia support for ${firstName}`)
  await invoiceFor(sibling, `Book shared with ${name.toUpperCase()}`)
  const payment = { invoiceId: invoice.id, amount: 2000, method: 'CASH', reference: lastName }
  const paymentKey = { 'Idempotency-Key': randomUUID() }
  const pay = () => admin.post('/payments', payment, paymentKey)
  await pay()

  mkdirSync(dataPath('tmp'), { recursive: true })
  const upload = { path: dataPath('tmp', randomUUID()), name: `${name}.png`, field: 'file' }
  writeFileSync(upload.path, await aPicture())
  const file = await centre.run(() =>
    storeFile(upload, { accepts: ['IMAGE'], subjectId: child.id })
  )

  const cast = { centre, admin, teacher, child, sibling, parent, otherParent }
  for (const { busyChild } of FEATURES) {
    await busyChild?.({ ...cast, cohort, invoice, firstName, lastName, name })
  }

  await parent.post(`/users/${child.id}/erasure`)
  await otherParent.delete(`/users/${child.id}/erasure`)
  const toChild = { recipientIds: [child.id], subjectId: child.id, template: 'erasure_cancelled' }
  await centre.run(() => transaction(async () => notify(toChild)))

  await eventsSettled()
  const needles = [firstName, lastName, child.id]
  return { centre, child, sibling, parent, otherParent, invoice, pay, file, name, needles }
}
