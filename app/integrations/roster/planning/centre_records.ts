import { Cohort, Membership, WaitingListEntry } from '#academic'
import { CareDetails, Guardianship, User } from '#core'
import ExternalId from '../external_id.js'

/** What the centre has already, read once however long the roster is. */
export type CentreRecords = {
  users: User[]
  guardianships: Guardianship[]
  careDetails: CareDetails[]
  cohorts: Cohort[]
  memberships: Membership[]
  waiting: WaitingListEntry[]
  externalIds: ExternalId[]
}

export async function loadCentreRecords(): Promise<CentreRecords> {
  return {
    users: await User.query().orderBy('id'),
    guardianships: await Guardianship.query(),
    careDetails: await CareDetails.query(),
    cohorts: await Cohort.query().orderBy('id'),
    memberships: await Membership.query(),
    waiting: await WaitingListEntry.open(),
    externalIds: await ExternalId.query(),
  }
}
