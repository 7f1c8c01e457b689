import { ApiClient } from '#tests/support/api_client'
import { ADMIN, centreCreate } from '#tests/support/prepared'

export const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString()

/** A centre with one cohort, in which each student has a guardian, and a finance officer. */
export async function aSchool({ site, url }, size) {
  await site.json(...centreCreate())
  const as = async (user) => {
    const { token } = await site.json('token:create', '--centre', 'north', '--user', user)
    return new ApiClient(token, url)
  }
  const admin = await as(ADMIN.identifier)
  const adult = (role, name) =>
    admin.post('/users', { role, firstName: name, email: `${name}@north.example` })

  const teacher = await adult('TEACHER', 'teacher')
  const finance = await as((await adult('FINANCE_ADMIN', 'finance')).email)
  const cohort = await admin.post('/cohorts', { name: 'Algebra', teacherId: teacher.id })
  const startsOn = hoursAgo(24 * 60).slice(0, 10)
  const students = []
  for (let n = 0; n < size; n++) {
    const details = { role: 'STUDENT', firstName: `Student ${n}`, dateOfBirth: '2009-05-01' }
    const [student, guardian] = [
      await admin.post('/users', details),
      await adult('PARENT', `p${n}`),
    ]
    await admin.post(`/users/${student.id}/guardians`, { guardianId: guardian.id })
    await admin.post('/memberships', { cohortId: cohort.id, studentId: student.id, startsOn })
    students.push({ ...student, guardian })
  }

  let slot = 0
  /** A session that has just ended, and clashes with no other. */
  const aSession = () => {
    const ago = ++slot / 6
    const times = { startsAt: hoursAgo(ago + 0.1), endsAt: hoursAgo(ago) }
    return admin.post('/sessions', { cohortId: cohort.id, ...times })
  }
  return { admin, finance, cohort, students, aSession }
}
