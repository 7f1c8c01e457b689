import { currentUser } from '#core'
import { can, currentContext, notify, publish } from '#shared'
import { guardianIdsOf } from '../guardian_ids.js'
import Membership from '../memberships/membership.js'
import type Session from '../sessions/session.js'
import { staffWho } from '../staff_who.js'
import Enquiry from './enquiry.js'
import Trial from './trial.js'

type Change = { session: Session; line: string }

/** By e-mail, as they have no account yet. Staff are told too, so that they can ring or rebook. */
export async function tellTrialFamilies(changes: Change[]): Promise<void> {
  const bySession = new Map(changes.map((change) => [change.session.id, change]))
  const trials = await Trial.query()
    .whereIn('sessionId', [...bySession.keys()])
    .whereNull('status')
  if (trials.length === 0) return

  const enquiries = await Enquiry.findMany(trials.map(({ enquiryId }) => enquiryId))
  // Whoever made the change hears too, as they may not know of the trial.
  const actorId = currentContext()?.actor?.id
  const staff = await staffWho('enquiries.manage')
  if (actorId && can(currentUser(), 'enquiries.manage')) staff.push(actorId)

  for (const { enquiryId, sessionId } of trials) {
    const enquiry = enquiries.find(({ id }) => id === enquiryId)!
    const change = bySession.get(sessionId)!
    const mail = { template: 'trial_changed', values: { change: change.line } }

    if (enquiry.studentId) {
      await tellEnrolled(enquiry.studentId, change.session, mail)
      continue
    }
    if (enquiry.email) publish('mail.enquirer_requested', { ...mail, enquiryId })
    notify({
      recipientIds: staff,
      template: 'trial_affected',
      entityId: enquiryId,
      values: { ...mail.values, emailed: Boolean(enquiry.email) },
      link: `/admin/enquiries/${enquiryId}`,
    })
  }
}

/** A family that has enrolled since has accounts, and hears as a member if it joined this cohort. */
async function tellEnrolled(
  studentId: string,
  { date, cohortId }: Session,
  mail: { template: string; values: { change: string } }
): Promise<void> {
  if (await Membership.on(date).where({ cohortId, studentId }).first()) return
  notify({ ...mail, subjectId: studentId, recipientIds: await guardianIdsOf(studentId) })
}
