import { setting } from '#shared'
import type { Totals } from '../profiles/lock_profiles.js'
import { type Award, awardXp, reversalOf, sumOf } from '../xp/award_xp.js'
import XpEntry, { type XpSource } from '../xp/xp_entry.js'
import type { History } from './history.js'
import { streakOn } from './streaks.js'

/** Something that earns `amount` while it `stands`. The description says why it is given or taken. */
export type Claim = Award & { sourceId: string; stands: boolean }

const MULTIPLIED: XpSource[] = ['ATTENDANCE', 'LESSON_COMPLETE', 'HOMEWORK']

/** Pays each standing claim that is unpaid, and takes back exactly what a fallen one was paid. */
export async function settleClaims(
  claims: Claim[],
  totals: Totals,
  histories: Map<string, History>
): Promise<void> {
  const entries = await XpEntry.query()
    .whereIn(
      'sourceId',
      claims.map(({ sourceId }) => sourceId)
    )
    .orderBy('position')
  const bySource = Map.groupBy(entries, ({ sourceId }) => sourceId)

  const awards = claims.flatMap(({ stands, ...award }) => {
    const history = histories.get(award.studentId)
    const earlier = bySource.get(award.sourceId) ?? []

    if (!history) return []
    if (!stands) return reversalOf(earlier, award.description)
    return sumOf(earlier) > 0 ? [] : [award, ...streakBonus(award, history)]
  })
  await awardXp(totals, awards)
}

function streakBonus(award: Award, history: History): Award[] {
  const { current } = streakOn(history, award.earnedOn)
  if (!MULTIPLIED.includes(award.source) || current < setting('streakBonusDays')) return []

  const extraPercent = Math.round(setting('streakBonusMultiplier') * 100) - 100
  const amount = Math.round((award.amount * extraPercent) / 100)
  const description = `Bonus for ${current} days in a row`
  return [{ ...award, amount, source: 'STREAK_BONUS', description }]
}
