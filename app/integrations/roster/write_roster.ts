import { Cohort, Membership, updateCohort } from '#academic'
import { createUsers, Guardianship, saveCareDetails, User } from '#core'
import ExternalId from './external_id.js'
import type { Entry } from './planning/directory.js'
import type { PlannedCohort } from './planning/plan_cohorts.js'
import type { PlannedMembership } from './planning/plan_memberships.js'
import type { RosterPlan } from './planning/plan_roster.js'

/** Publishes no event, so nobody is sent anything. Gives each planned record its stored one as it goes. */
export async function writeRoster(
  plan: RosterPlan,
  report: (fraction: number) => Promise<void>
): Promise<void> {
  const steps = [
    () => writePeople(plan.people),
    () =>
      Guardianship.insertAll(
        plan.guardianships.map(({ student, guardian }) => ({
          studentId: student.user!.id,
          guardianId: guardian.user!.id,
        }))
      ),
    async () => {
      for (const [{ user }, notes] of plan.careNotes) await saveCareDetails(user!, notes)
    },
    () => writeCohorts(plan.cohorts),
    () => writeMemberships(plan.memberships.changes),
    () => writeExternalIds(plan),
  ]
  for (const [index, step] of steps.entries()) {
    await step()
    await report((index + 1) / steps.length)
  }
}

async function writePeople(people: Entry[]): Promise<void> {
  const changed = people.filter((entry) => entry.user && entry.changed.length > 0)
  for (const { user, details } of changed) {
    // An invitation that went to the former address must stop working.
    if (user!.email && user!.email !== details.email) user!.revokeAccess()
    user!.merge(details)
  }
  await User.saveAll(changed.map(({ user }) => user!))

  const fresh = people.filter(({ user }) => !user)
  const users = await createUsers(
    fresh.map(({ role, details, mention }) => ({
      ...details,
      role,
      firstName: details.firstName!,
      blocked: mention!.blocked ?? false,
    }))
  )
  fresh.forEach((entry, index) => (entry.user = users[index]))
}

async function writeCohorts(cohorts: PlannedCohort[]): Promise<void> {
  // One at a time, because a cohort's coming sessions follow its teacher and may clash.
  for (const { record, teacher } of cohorts) {
    if (record && teacher) await updateCohort(record, { teacherId: teacher.user!.id })
  }

  const fresh = cohorts.filter(({ record }) => !record)
  const records = await Cohort.insertAll(
    fresh.map(({ name, teacher }) => ({ name, teacherId: teacher?.user!.id }))
  )
  fresh.forEach((cohort, index) => (cohort.record = records[index]))
}

function writeMemberships(changes: PlannedMembership[]): Promise<void> {
  return Membership.saveAll(
    changes.map(({ record, cohort, student, startsOn, endsOn }) =>
      (record ?? new Membership()).merge({
        cohortId: cohort.record!.id,
        studentId: student.user!.id,
        startsOn,
        endsOn,
      })
    )
  )
}

function writeExternalIds({ people, cohorts }: RosterPlan): Promise<unknown> {
  return ExternalId.insertAll([
    ...people.flatMap(({ fileId, user }) =>
      fileId?.isNew ? { value: fileId.value, userId: user!.id } : []
    ),
    ...cohorts.flatMap(({ newExternalId, record }) =>
      newExternalId ? { value: newExternalId, cohortId: record!.id } : []
    ),
  ])
}
