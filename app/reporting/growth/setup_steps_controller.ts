import { bankDetails } from '#finance'
import { addDays, type Answer, answer, instantAt, sql, today } from '#shared'

/** Which of the first steps a new centre has taken. */
export type SetupSteps = {
  hasStudents: boolean
  hasTeachers: boolean
  hasMemberships: boolean
  hasTerms: boolean
  hasSessions: boolean
  hasFees: boolean
  hasWayToPay: boolean
  hasInvitedFamilies: boolean
  /** It took a register over a fortnight ago, so any step that is left was left by choice. */
  established: boolean
}

function any(table: string, condition = 'true'): string {
  return `exists (select from ${table} where centre_id = :centreId and ${condition})`
}

const INVITED = `role = 'PARENT' and (password_hash is not null
  or ${any('account_links', 'user_id = users.id')})`

const STEPS = `select ${any('users', `role = 'STUDENT' and archived_at is null`)} as "hasStudents",
  ${any('users', `role = 'TEACHER' and archived_at is null`)} as "hasTeachers",
  ${any('memberships')} as "hasMemberships", ${any('terms')} as "hasTerms",
  ${any('sessions')} as "hasSessions", ${any('fee_assignments')} as "hasFees",
  ${any('stripe_accounts')} as "hasWayToPay", ${any('users', INVITED)} as "hasInvitedFamilies",
  ${any('sessions', 'starts_at < :since and register_taken_at < :since')} as established`

export default class SetupStepsController {
  async show(): Promise<Answer<SetupSteps>> {
    const [steps] = await sql<SetupSteps>(STEPS, { since: instantAt(addDays(today(), -14)) })
    const { lines, note } = bankDetails()
    return answer({ ...steps!, hasWayToPay: steps!.hasWayToPay || lines.length > 0 || !!note })
  }
}
