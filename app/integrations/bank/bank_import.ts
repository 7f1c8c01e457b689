import { type BankLine, type Credit, lockBankLines, newLinesIn, saveLines } from '#finance'
import { currentCentre, formatDate, formatMoney, isOn, Refusal, registry } from '#shared'
import { Findings } from '../imports/findings.js'
import type { Change, ImportKind, ImportResult } from '../imports/import_kind.js'
import { describeTable } from '../imports/row_reader.js'
import { tooLarge } from '../imports/too_large.js'
import { readStatements } from './read_statements.js'

const MOST_CREDITS = 20_000
const MOST_DESCRIBED = 500
const FORMATS = { CSV: 'Bank statement (table)', OFX: 'OFX', CAMT: 'CAMT.053' }

export const bankImport: ImportKind = {
  needs: 'bank.manage',
  template: {
    headers: ['Date', 'Payer', 'Description', 'Money in', 'Money out'],
    rows: [['2031-01-15', 'Example Payer', 'INV-0042', '120.00', '']],
  },
  lock: lockBankLines,

  async plan(files, options) {
    if (!isOn(registry.modules.find(({ name }) => name === 'bank')))
      throw new Refusal(409, 'FEES_OFF', 'Fees are turned off for this centre.')

    const findings = new Findings()
    const { statements, tables } = await readStatements(files, options, findings)
    const credits = statements.flatMap((statement) => statement.credits)
    if (credits.length > MOST_CREDITS) {
      const message = `One import takes at most ${MOST_CREDITS.toLocaleString('en')} credits. Download a shorter period.`
      throw tooLarge(message)
    }
    const lines = await newLinesIn(statements)

    return {
      preview: {
        format: [...new Set(statements.map(({ format }) => FORMATS[format]))].join(', '),
        created: { credits: lines.length },
        updated: {},
        unchanged: { credits: credits.length - lines.length },
        credits: totalsOf(credits),
        problems: findings.sortedProblems,
        notes: findings.notes,
        question: null,
        tables: tables.map(describeTable),
        changes: lines.slice(0, MOST_DESCRIBED).map(describe),
        endedEnrolments: null,
      },
      apply: () => saveLines(lines),
    }
  },
}

function totalsOf(credits: Credit[]): ImportResult['credits'] {
  const isOwn = (currency: string): number => Number(currency === currentCentre().currency)
  return [...Map.groupBy(credits, ({ currency }) => currency)]
    .map(([currency, same]) => {
      const total = same.reduce((sum, { amount }) => sum + amount, 0)
      return { currency, count: same.length, total, totalText: formatMoney(total, currency) }
    })
    .sort((a, b) => isOwn(b.currency) - isOwn(a.currency) || b.count - a.count)
}

function describe({ amount, currency, bookedOn, payerName, description }: BankLine): Change {
  return {
    action: 'CREATE',
    record: 'credit',
    name: `${formatMoney(amount, currency)} on ${formatDate(bookedOn)}`,
    detail: [payerName, description].filter(Boolean).join(' · '),
  }
}
