import type { DemoPeople } from '../demo_people.js'
import { createPastEnquiries, createPastTickets } from './past_desk.js'
import { createPastFees } from './past_fees.js'
import { archiveLeavers, createPastTerm } from './past_term.js'

/** The five months before the present cohorts, which give the charts something to show. */
export async function createHistory(people: DemoPeople): Promise<void> {
  const stays = await createPastTerm(people)
  await createPastFees(people, stays)
  await archiveLeavers(stays)
  await createPastEnquiries(people, stays)
  await createPastTickets(people)
}
