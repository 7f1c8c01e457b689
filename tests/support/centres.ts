import { randomUUID } from 'node:crypto'
import { Scrypt } from '@adonisjs/core/hash/drivers/scrypt'
import { createToken, setPassword } from '#auth'
import { type Centre, createCentre, createUser, linkGuardian, type User } from '#core'
import { addDays, inCentre, instantAt, TEMPLATE_ROLES, today } from '#shared'
import { ApiClient } from './api_client.js'

export const PASSWORD = 'a long test passphrase'

// A hash records its own cost, so the product checks this one as cheaply as it was made.
const CHEAP_HASH = await new Scrypt({ cost: 16 }).make(PASSWORD)

/** A signed-in API client that also knows its own account. */
export class Member extends ApiClient {
  constructor(
    readonly user: User,
    token: string
  ) {
    super(token)
  }

  get id() {
    return this.user.id
  }
}

/** Each test makes a centre of its own, so tests share a database and never clean up. */
export class TestCentre {
  admin: Member
  #sessions = 0

  constructor(readonly centre: Centre) {}

  /** Runs domain code in this centre, as the system. */
  run<T>(work: () => PromiseLike<T>) {
    return inCentre(this.centre, work)
  }

  /** A date counted from the centre's today. */
  day(offset = 0) {
    return this.run(async () => addDays(today(), offset))
  }

  /** A new account with a token. `holder` is a role or a template. */
  member(holder, details = {}): Promise<Member> {
    const standing =
      holder in TEMPLATE_ROLES
        ? { role: TEMPLATE_ROLES[holder], roleTemplate: holder }
        : { role: holder }
    const usual =
      holder === 'STUDENT'
        ? { dateOfBirth: '2009-05-01' }
        : { email: `${randomUUID()}@test.example` }

    return this.run(async () => {
      const user = await createUser({
        firstName: holder.toLowerCase(),
        lastName: 'Test',
        ...usual,
        ...standing,
        ...details,
      })
      return this.as(user)
    })
  }

  /** A client for an account that exists already. */
  as(user: User): Promise<Member> {
    return this.run(
      async () => new Member(user, (await createToken(await user.refresh(), 'Test', 1)).token)
    )
  }

  /** Gives the account `PASSWORD`, which revokes its tokens. Answers a client with a new one. */
  async withPassword(member: Member, passwordHash = CHEAP_HASH): Promise<Member> {
    return this.as(await this.run(() => setPassword(member.user, passwordHash)))
  }

  async family(studentDetails = {}) {
    const student = await this.member('STUDENT', studentDetails)
    const parent = await this.member('PARENT')
    await this.run(() => linkGuardian(student.user, parent.user))
    return { student, parent }
  }

  /** A cohort with a teacher of its own, whose students joined a month ago. */
  async cohort(students: Member[] = [], details = {}) {
    const teacher = await this.member('TEACHER')
    const cohort = await this.admin.post('/cohorts', {
      name: 'Algebra',
      teacherId: teacher.id,
      ...details,
    })
    for (const { id } of students) {
      await this.admin.post('/memberships', {
        cohortId: cohort.id,
        studentId: id,
        startsOn: await this.day(-30),
      })
    }
    return { cohort, teacher }
  }

  /** Half an hour long; yesterday unless told, and at a time that no other has. */
  async session(cohort, { date = undefined, time = undefined, ...details } = {}) {
    const day = date ?? (await this.day(-1))
    const clock = time ?? `${String(8 + (this.#sessions++ % 15)).padStart(2, '0')}:00`
    const start = await this.run(async () => instantAt(day, clock))

    return this.admin.post('/sessions', {
      cohortId: cohort.id,
      startsAt: start.toISOString(),
      endsAt: new Date(start.getTime() + 30 * 60_000).toISOString(),
      ...details,
    })
  }
}

export async function aCentre(details = {}): Promise<TestCentre> {
  const defaults = {
    name: 'Test centre',
    slug: `test-${randomUUID()}`,
    timezone: 'Europe/London',
    currency: 'GBP',
  }
  const centre = new TestCentre(await createCentre({ ...defaults, ...details }))
  centre.admin = await centre.member('CENTER_ADMIN')
  return centre
}

export async function aSessionWithOneStudent() {
  const centre = await aCentre()
  const { student, parent } = await centre.family()
  const { cohort, teacher } = await centre.cohort([student])
  const session = await centre.session(cohort)
  const mark = (status) =>
    teacher.put(`/sessions/${session.id}/attendance`, {
      records: [{ studentId: student.id, status }],
    })

  return { centre, student, parent, cohort, teacher, session, mark }
}
