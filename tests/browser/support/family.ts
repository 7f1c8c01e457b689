import { expect } from './fixtures.js'
import { ownCentre } from './own_centre.js'

const HOUR = 3_600_000
const FAR_OFF = '2099-03-01'

export const fees = (unitAmount, more = {}) => ({
  description: 'Fees',
  quantity: 1,
  unitAmount,
  ...more,
})

/** In a centre of their own: a guardian, and a child whose last register is still to be taken. */
export async function aFamilyAtClass(
  demo,
  { guardianRole = 'PARENT', child: childName = 'Noor', cohort: cohortName = 'Algebra', name } = {}
) {
  const centre = await ownCentre(demo, { name })
  const { admin } = centre
  const teacher = await centre.addWithLogin('TEACHER', 'Theo')
  const finance = await centre.addWithLogin('FINANCE_ADMIN', 'Fay')
  const guardian = await centre.addWithLogin(guardianRole, 'Gita')
  const child = await centre.addWithLogin('STUDENT', childName)
  await admin.post(`/users/${child.id}/guardians`, { guardianId: guardian.id })

  const cohort = await admin.post('/cohorts', { name: cohortName, teacherId: teacher.id })
  await admin.post('/memberships', {
    cohortId: cohort.id,
    studentId: child.id,
    startsOn: '2020-01-01',
  })

  const sessionAt = (start) =>
    admin.post('/sessions', {
      cohortId: cohort.id,
      startsAt: new Date(start).toISOString(),
      endsAt: new Date(start + HOUR).toISOString(),
    })
  const mark = ({ id }, status) =>
    admin.put(`/sessions/${id}/attendance`, { records: [{ studentId: child.id, status }] })
  await mark(await sessionAt(Date.now() - 48 * HOUR), 'PRESENT')
  const lastSession = await sessionAt(Date.now() - 24 * HOUR)
  // 08:00 on the 2nd in the centre's Tokyo, and still the 1st in UTC and in the browser.
  const nextYear = new Date().getUTCFullYear() + 1
  await sessionAt(Date.parse(`${nextYear}-03-01T23:00:00Z`))

  await expect.poll(() => child.api.get('/xp-entries')).toHaveLength(1)

  const draft = (lines, { studentId = child.id, dueOn = FAR_OFF } = {}) =>
    admin.post('/invoices', { studentId, dueOn, lines })
  const bill = async (...details) => admin.post(`/invoices/${(await draft(...details)).id}/issue`)

  return { ...centre, teacher, finance, guardian, child, lastSession, mark, draft, bill }
}

/** The same, once the child has been marked absent from it. */
export async function aFamily(demo, details = {}) {
  const family = await aFamilyAtClass(demo, details)
  await family.mark(family.lastSession, 'ABSENT')
  await expect.poll(() => family.guardian.api.get('/notifications')).toHaveLength(1)
  await expect.poll(() => family.child.api.get('/catch-ups')).toHaveLength(1)
  return family
}
