import { currentUser, type User } from '#core'
import { findReferenced, type Query, withinReach } from '#shared'
import Membership from '../memberships/membership.js'
import Cohort from './cohort.js'

export default class CohortPolicy {
  static reachableBy(user: User): Query<typeof Cohort> {
    return withinReach(Cohort.query(), user, 'cohorts.read', {
      assigned: (query) => query.where('teacherId', user.id),
      own: (query) =>
        query.whereIn('id', Membership.query().select('cohortId').where('studentId', user.id)),
    })
  }
}

/** The cohort that a body's `cohortId` names, if the caller can reach it. */
export function referencedCohort(id: string): Promise<Cohort> {
  return findReferenced(CohortPolicy.reachableBy(currentUser()), id, 'cohortId')
}
