import vine from '@vinejs/vine'
import type { Infer } from '@vinejs/vine/types'
import { addDays, field, instantAt, now, requireVersion, signal, today, transaction } from '#shared'
import { lockBilling } from '../charges/fee_charge.js'
import { startRun } from '../runs/start_run.js'
import type BillingSchedule from './billing_schedule.js'
import { billingSchedule, RUN_FREQUENCIES } from './billing_schedule.js'

// So that no family is woken by an invoice.
const NOT_BEFORE = '07:00'

export const scheduleValidator = vine.create({
  frequency: vine.enum(RUN_FREQUENCIES),
  startsOn: field.date().optional(),
  daysAhead: field.count(0, 120).optional(),
  daysToPay: field.count(0, 120).optional(),
  issuesItself: vine.boolean({ strict: true }).optional(),
  version: field.version().optional(),
})

export function saveSchedule({
  version,
  ...changes
}: Infer<typeof scheduleValidator>): Promise<BillingSchedule> {
  return transaction(async () => {
    await lockBilling()
    const schedule = await billingSchedule()
    requireVersion(schedule.version, version)
    // The defaults were version 1, and someone else may have them open.
    if (!schedule.$isPersisted) schedule.version = 2

    schedule.merge(
      Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined))
    )
    if (schedule.isDirty(['frequency', 'startsOn']))
      schedule.nextOn = schedule.dayAfter(addDays(today(), -1))
    signal('billing.run')
    return schedule.save()
  })
}

/** However many were missed, one run bills all that is due. */
export function startScheduledRun(): Promise<void> {
  return transaction(async () => {
    await lockBilling()
    const schedule = await billingSchedule()
    if (!schedule.nextOn || now() < instantAt(schedule.nextOn, NOT_BEFORE)) return

    await startRun({ origin: 'SCHEDULE', issuesItself: schedule.issuesItself })
    await schedule.merge({ nextOn: schedule.dayAfter(today()) }).saveAs('advanced')
  })
}
