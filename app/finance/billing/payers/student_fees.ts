import {
  aboutReachableStudents,
  currentUser,
  type Person,
  person,
  studentsWithGuardians,
  User,
} from '#core'
import { can, today } from '#shared'
import { packsOf } from '../charges/packs.js'
import { FOREVER } from '../charges/periods.js'
import { factsAbout } from '../charges/student_facts.js'
import FeePlanTransformer, { type FeePlanData } from '../plans/fee_plan_transformer.js'
import { type ScholarshipData, ScholarshipTransformer } from '../scholarships/scholarship_list.js'
import BillingProfile from './billing_profile.js'
import { billingFamilyOf } from './payers.js'

export type StudentFeesData = {
  payer: Person | null
  /** Those who could pay. Empty unless the caller may choose. */
  guardians: Person[]
  sharesInvoice: boolean
  /** The siblings on the same invoices, as far as the caller may see them. */
  billedWith: Person[]
  version: number
  /** Those that have not ended. `id` and `version` are the assignment's; the dates are the student's. */
  plans: {
    id: string
    version: number
    plan: FeePlanData
    cohortName: string | null
    startsOn: string
    endsOn: string | null
  }[]
  packs: { name: string; bought: number; used: number; balance: number; low: boolean }[]
  scholarships: ScholarshipData[]
  can: { update: boolean }
}

export async function studentFees(student: User): Promise<StudentFeesData> {
  const viewer = currentUser()
  const update = can(viewer, 'fees.manage')
  const facts = (await factsAbout([student]))[0]!
  const profile = await BillingProfile.findBy('studentId', student.id)
  const { payer, studentIds } = await billingFamilyOf(student.id)
  const siblings = await aboutReachableStudents(User.query(), viewer, 'fees.read', 'id')
    .whereIn('id', studentIds)
    .whereNot('id', student.id)
    .whereNull('archivedAt')
    .orderBy('firstName')
  const guardians = update ? (await studentsWithGuardians([student.id]))[0]!.guardians : []

  return {
    payer: person(payer),
    guardians: guardians.map((guardian) => person(guardian)),
    sharesInvoice: profile?.sharesInvoice ?? true,
    billedWith: siblings.map((sibling) => person(sibling)),
    version: profile?.version ?? 1,
    plans: facts.subscriptions.flatMap(
      ({ assignment: { id, version }, plan, cohortName, stays }) => {
        const stay = stays.find(({ to }) => to >= today())
        if (!stay) return []
        const dates = { startsOn: stay.from, endsOn: stay.to === FOREVER ? null : stay.to }
        return { id, version, plan: new FeePlanTransformer(plan).toObject(), cohortName, ...dates }
      }
    ),
    packs: packsOf(facts)
      .filter(({ balance, lastDay }) => lastDay >= today() || balance !== 0)
      .map(({ subscription: { plan }, bought, used, balance }) => ({
        name: plan.name,
        bought,
        used,
        balance,
        low: bought > 0 && balance <= plan.lowBalance,
      })),
    scholarships: facts.scholarships
      .filter(({ endsOn }) => !endsOn || endsOn >= today())
      .sort((a, b) => a.startsOn.localeCompare(b.startsOn))
      .map((scholarship) => {
        scholarship.$setRelated('student', student)
        return new ScholarshipTransformer(scholarship).toObject()
      }),
    can: { update },
  }
}
