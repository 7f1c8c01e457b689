import { flags } from '@adonisjs/core/ace'
import type { Difference } from '#finance'
import OperatorCommand, { type Outcome } from './_operator_command.js'

export default class LedgerCheck extends OperatorCommand {
  static commandName = 'ledger:check'
  static description = 'Check that every balance agrees with the ledger and the documents'

  @flags.string({ description: 'The centre’s short name. Left out, every centre is checked' })
  declare centre?: string

  protected async perform(): Promise<Outcome> {
    const { checkLedger } = await import('#finance')
    const { inCentre } = await import('#shared')

    const centres = await this.findCentres(this.centre)

    const differences: (Difference & { centre: string })[] = []
    for (const centre of centres) {
      this.progress(`Checking ${centre.slug}`)
      for (const each of await inCentre(centre, checkLedger)) {
        differences.push({ centre: centre.slug, ...each })
      }
    }

    const lines = differences.map(
      ({ centre, record, problem, expected, found }) =>
        `${centre}  ${record}  ${problem}: expected ${expected}, found ${found}`
    )
    return {
      json: { centres: centres.map(({ slug }) => slug), differences },
      text: lines.join('\n') || 'Every balance agrees with the ledger.',
      failed: differences.length > 0,
    }
  }
}
