import { flags } from '@adonisjs/core/ace'
import type { LedgerReport } from '#gamification'
import OperatorCommand, { type Outcome } from './_operator_command.js'

type Finding = LedgerReport & { centre: string; rebuilt: LedgerReport['wrongTotals'] }

export default class XpCheck extends OperatorCommand {
  static commandName = 'xp:check'
  static description = 'Check students’ XP totals against the ledger, and rebuild them'

  @flags.string({ description: 'One centre’s short name. Left out, every centre is checked' })
  declare centre?: string

  @flags.boolean({ description: 'Set each total from the ledger, and give any badge that is due' })
  declare rebuild?: boolean

  protected async perform(): Promise<Outcome> {
    const { checkLedger, gamificationModule, rebuildProfiles } = await import('#gamification')
    const { inCentre, isOn } = await import('#shared')
    const centres = await this.findCentres(this.centre)

    const findings: Finding[] = []
    for (const centre of centres.filter((each) => isOn(gamificationModule, each))) {
      this.progress(`Checking ${centre.slug}…`)
      await inCentre(centre, async () => {
        const rebuilt = this.rebuild ? await rebuildProfiles() : []
        findings.push({ centre: centre.slug, rebuilt, ...(await checkLedger()) })
      })
    }

    return {
      json: { centres: findings },
      text: findings.flatMap(describe).join('\n') || 'XP is off, so there is nothing to check.',
      failed: findings.some((each) => each.wrongTotals.length + each.wrongBalances.length > 0),
    }
  }
}

function describe({ centre, rebuilt, wrongTotals, wrongBalances }: Finding): string[] {
  const lines = [
    ...rebuilt.map(({ studentId, ledger }) => `student ${studentId} was set to ${ledger} XP.`),
    ...wrongTotals.map(
      ({ studentId, profile, ledger }) =>
        `student ${studentId} has ${profile ?? 'no'} XP, and the ledger says ${ledger}. Use --rebuild.`
    ),
    ...wrongBalances.map(
      ({ entryId, balance, expected }) =>
        `ledger line ${entryId} has a balance of ${balance}, where ${expected} follows from the line before.`
    ),
  ]
  return (lines.length > 0 ? lines : ['every total agrees with the ledger.']).map(
    (line) => `${centre}: ${line}`
  )
}
