import { flags } from '@adonisjs/core/ace'
import type { RunItemData } from '#finance'
import OperatorCommand, { type Outcome } from './_operator_command.js'

export default class BillingRun extends OperatorCommand {
  static commandName = 'billing:run'
  static description = 'Issue invoices for all the fees that are due and not yet billed'

  @flags.string({ description: 'The centre’s short name' })
  declare centre?: string

  @flags.string({ description: 'Bill what has begun by this date, as YYYY-MM-DD' })
  declare through?: string

  @flags.string({ description: 'The invoices’ due date, as YYYY-MM-DD' })
  declare dueOn?: string

  @flags.boolean({ description: 'Show every invoice with its reasons, and issue none' })
  declare dryRun?: boolean

  protected async perform(): Promise<Outcome> {
    const finance = await import('#finance')
    const { conflict, formatMoney, inCentre, isOn } = await import('#shared')
    const dates = await finance.startRunValidator.validate({
      through: this.through,
      dueOn: this.dueOn,
    })
    const centre = await this.askForCentre()
    if (!isOn(finance.billingModule, centre))
      throw conflict('FEATURE_OFF', 'Fees are switched off for this centre.')
    if (centre.suspendedAt) throw conflict('CENTRE_SUSPENDED', 'This centre is suspended.')

    return inCentre(centre, async () => {
      const run = await finance.startRun({
        ...dates,
        origin: 'COMMAND',
        issuesItself: !this.dryRun,
      })
      this.progress(`Working out the fees up to ${run.billsThrough}`)
      let reportedAt = 0
      while (await finance.advanceRun(run.id)) {
        if (Date.now() - reportedAt < 1000) continue
        reportedAt = Date.now()
        const { status, issued, invoices } = await finance.runData(run.id)
        this.progress(
          status === 'ISSUING' ? `Issued ${issued} of ${invoices}` : `Found ${invoices} so far`
        )
      }

      const { through, dueOn, invoices, issued, skipped, total } = await finance.runData(run.id)
      const json = { through, dueOn, invoices, issued, skipped, total }
      const sum = `Invoices: ${invoices}. Total: ${formatMoney(total)}. Skipped: ${skipped}.`
      if (!this.dryRun) return { json, text: sum }

      const preview: RunItemData[] = []
      for await (const item of finance.itemsOf(run.id)) {
        if (this.json) preview.push(item)
        else console.log(inWords(item, formatMoney))
      }
      await finance.discardRun(run)
      return { json: { ...json, preview }, text: `${sum}\nNothing was issued.` }
    })
  }
}

function inWords({ payer, total, lines }: RunItemData, money: (amount: number) => string): string {
  return [
    `${payer?.name ?? 'No guardian'}: ${money(total)}`,
    ...lines.map(
      (line) => `  ${line.student.name}, ${line.description}: ${money(line.total)}. ${line.reason}`
    ),
  ].join('\n')
}
