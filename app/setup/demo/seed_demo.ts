import { randomInt } from 'node:crypto'
import { hashPassword, setPassword } from '#auth'
import { Centre, createCentre, createUser, User } from '#core'
import { inCentre, lockEverywhere, type Role, type RoleTemplate, transaction } from '#shared'
import { hasSuperAdmin } from '../first_run/setup_link.js'
import { DEMO_DOMAIN, STAFF } from './cast.js'
import { createCareDetails } from './demo_care.js'
import { seedDemoBranch } from './demo_branch.js'
import { createAccess } from './demo_access.js'
import { createEnrolment } from './demo_enrolment.js'
import { createCover } from './demo_cover.js'
import { createFees } from './demo_fees.js'
import { importNewFamily } from './demo_import.js'
import { createWording } from './demo_messages.js'
import { createPeople } from './demo_people.js'
import { createConsents, createFormerStudents } from './demo_privacy.js'
import { createTeaching } from './demo_teaching.js'
import { createMakeUps } from './demo_make_ups.js'
import { createCourses } from './demo_courses.js'
import { createHomework } from './demo_homework.js'
import { createBilling } from './demo_billing.js'
import { createPayments } from './demo_payments.js'
import { createTickets } from './demo_tickets.js'
import { createGamification } from './demo_gamification.js'
import { createQuizzes } from './demo_quizzes.js'
import { createLibrary } from './demo_library.js'
import { createProfiles } from './demo_profiles.js'
import { createProgressReports } from './demo_progress_reports.js'
import { createTutorChanges } from './demo_tutor_changes.js'
import { createPapers } from './demo_papers.js'
import { createOnlinePayments } from './demo_online_payments.js'
import { createBank } from './demo_bank.js'
import { createTutorPay } from './demo_tutor_pay.js'
import { createPreferences } from './demo_preferences.js'
import { createConversations } from './demo_conversations.js'
import { createDocuments } from './demo_documents.js'
import { createReception } from './demo_reception.js'
import { createWorksheets } from './demo_worksheets.js'
import { createWebhooks } from './demo_webhooks.js'
import { createTimetable } from './demo_timetable.js'
import { createMockExams } from './demo_assessor.js'
import { createHistory } from './history/create_history.js'

export type DemoLogin = {
  role: Role
  roleTemplate: RoleTemplate | null
  name: string
  identifier: string
  password: string
}
export type DemoLogins = DemoLogin[]

const STUDENT_LOGIN = 'ada.okafor'
const LOGINS = [...Object.keys(STAFF), 'parent'].map((key) => `${key}@${DEMO_DOMAIN}`)
const SUPER_ADMIN_LOGIN = `owner@${DEMO_DOMAIN}`

/** Builds the demo centre if there is none, and gives its logins a new password either way. */
export function seedDemo(
  timezone = 'Europe/London'
): Promise<{ centre: Centre; logins: DemoLogins }> {
  return transaction(async () => {
    await lockEverywhere('set-up')
    const centre =
      (await Centre.query().where('isDemo', true).orderBy('id').first()) ??
      (await buildDemo(timezone, { withHistory: true }))

    return inCentre(centre, async () => {
      const accounts = await User.query()
        .whereIn('email', LOGINS)
        .orWhere('username', STUDENT_LOGIN)
        .orderBy('id')
      const logins = await givePassword(accounts)
      // The new password has ended the last run's devices and tokens.
      await createAccess()
      return { centre, logins }
    })
  })
}

/** For a demo made with no set-up. It has a password of its own, because it reaches every centre. */
export function seedDemoSuperAdmin(centre: Centre): Promise<DemoLogins> {
  const seed = async (): Promise<DemoLogins> => {
    await lockEverywhere('set-up')
    const existing = await User.findBy({ email: SUPER_ADMIN_LOGIN, role: 'SUPER_ADMIN' })
    if (!existing && (await hasSuperAdmin())) return []
    await seedDemoBranch()

    const owner = {
      role: 'SUPER_ADMIN',
      firstName: 'Olive',
      lastName: 'Quill',
      email: SUPER_ADMIN_LOGIN,
    } as const
    return givePassword([existing ?? (await createUser(owner))])
  }
  return inCentre(centre, () => transaction(seed))
}

/** The demo centre with its last three weeks, or its last six months. Nobody has a password yet. */
export function buildDemo(timezone: string, { withHistory = false } = {}): Promise<Centre> {
  return transaction(async () => {
    const slug = (await Centre.findBy('slug', 'demo')) ? undefined : 'demo'
    const centre = await createCentre({
      name: 'Willowbrook Tuition (fictional)',
      slug,
      timezone,
      currency: 'GBP',
      isDemo: true,
    })

    await inCentre(centre, async () => {
      const people = await createPeople()
      await createConsents(people)
      await createCareDetails(people)
      await createWording()
      await createAccess()
      await createTeaching(people)
      await createTimetable(people)
      await createCover(people)
      if (withHistory) await createHistory(people)
      await createFees(people)
      await createEnrolment(people)
      await createMakeUps(people)
      await createCourses(people)
      await createHomework(people)
      await createMockExams(people)
      await createGamification(people)
      await createBilling(people)
      await createPayments(people)
      await createTickets(people)
      await createQuizzes(people)
      await createLibrary(people)
      await createProfiles(people)
      await createProgressReports(people)
      await createTutorChanges(people)
      await createPapers(people)
      await createOnlinePayments(people)
      await createBank(people)
      await createTutorPay(people)
      await createPreferences(people)
      await createConversations(people)
      await createDocuments(people)
      await createReception(people)
      await createWorksheets(people)
      await createWebhooks(people)
      await createFormerStudents(people)
      await importNewFamily(people)
    })
    return centre
  })
}

async function givePassword(accounts: User[]): Promise<DemoLogins> {
  const password = readablePassword()
  const passwordHash = await hashPassword(password)
  for (const account of accounts) await setPassword(account, passwordHash)

  return accounts.map(({ role, roleTemplate, name, identifier }) => ({
    role,
    roleTemplate,
    name,
    identifier,
    password,
  }))
}

function readablePassword(): string {
  const letters = 'abcdefghjkmnpqrstuvwxyz23456789'
  const group = (): string =>
    Array.from({ length: 4 }, () => letters[randomInt(letters.length)]).join('')
  return Array.from({ length: 4 }, group).join('-')
}
