import { asRefusal } from '#shared'
import Invoice from '../../invoices/invoice.js'
import BankLine from '../lines/bank_line.js'
import { matchLine } from './match_line.js'
import { suggestMatches } from './suggest_matches.js'

export type Confirmation = {
  count: number
  total: number
  /** No longer sure, or dealt with by someone else meanwhile. */
  skippedLineIds: string[]
}

/** Matches those of the lines that are still sure. Each commits alone, so one cannot stop the rest. */
export async function confirmSure(lineIds: string[]): Promise<Confirmation> {
  const skipped = new Set(lineIds)
  const result = { count: 0, total: 0 }

  for (const { lineId, amount, sure, invoices } of await suggestMatches()) {
    if (!sure || !skipped.has(lineId)) continue
    // With its amount given, an invoice that has been paid meanwhile refuses the match.
    const targets = await Promise.all(
      invoices.map(async (part) => ({
        invoice: await Invoice.findOrFail(part.id),
        amount: part.amount,
      }))
    )
    try {
      await matchLine(await BankLine.findOrFail(lineId), { targets })
    } catch (error) {
      if (![409, 422].includes(asRefusal(error)?.status ?? 500)) throw error
      continue
    }
    skipped.delete(lineId)
    result.count += 1
    result.total += amount
  }
  return { ...result, skippedLineIds: [...skipped] }
}
