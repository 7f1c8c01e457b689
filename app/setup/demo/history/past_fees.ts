import { DateTime } from 'luxon'
import type { User } from '#core'
import { type DraftLine, draftInvoice, issueInvoice, recordPayment } from '#finance'
import { instantAt } from '#shared'
import { actAs } from '../act_as.js'
import type { DemoPeople } from '../demo_people.js'
import { day, FIRST_DAY, LAST_DAY, type Stay } from './past_term.js'

/** Days from today: one in each of the five months before the present cohorts' first fees. */
function billingDays(): number[] {
  const [present, next] = [day(0), day(LAST_DAY + 1)].map((date) =>
    DateTime.fromISO(date, { zone: 'utc' })
  ) as [DateTime, DateTime]
  return [5, 4, 3, 2, 1].map((months) => next.minus({ months }).diff(present, 'days').days)
}

/** A taster day for the first student, and then monthly fees. Everything was paid. */
export async function createPastFees(people: DemoPeople, stays: Stay[]): Promise<void> {
  function bill(student: User, offset: number, line: DraftLine): Promise<unknown> {
    const dueOn = day(offset + 14)
    return actAs(people.staff.finance, instantAt(day(offset), '10:00'), async () => {
      const invoice = await issueInvoice(await draftInvoice(student, dueOn, [line]))
      return recordPayment(invoice, { amount: invoice.total, method: 'TRANSFER' })
    })
  }

  const taster = { description: 'Taster day', quantity: 1, unitAmount: 2500 }
  await bill(people.students[0]!.user, FIRST_DAY, taster)

  for (const offset of billingDays()) {
    for (const { student, cohort, first, last } of stays) {
      if (offset < first || offset > last) continue
      const description = `${cohort.name}, one month`
      await bill(student, offset, {
        description,
        cohortId: cohort.id,
        quantity: 1,
        unitAmount: 16_000,
      })
    }
  }
}
