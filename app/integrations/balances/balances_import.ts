import { bringForward, financeModule, lockAccounts, openingBalances } from '#finance'
import { currentCentre, formatDate, formatMoney, isOn, readSheets, Refusal } from '#shared'
import { Findings } from '../imports/findings.js'
import type { Change, Counts, ImportKind } from '../imports/import_kind.js'
import { describeTable } from '../imports/row_reader.js'
import { tooLarge } from '../imports/too_large.js'
import { balanceTable } from './balance_fields.js'
import { sortOutBalances } from './new_balances.js'
import { type BalanceRow, readBalances } from './read_balances.js'

const MOST_ROWS = 10_000
const MOST_DESCRIBED = 500
const REPORT_EVERY = 50

export const balancesImport: ImportKind = {
  needs: 'invoices.issue',
  template: {
    headers: ['First name', 'Last name', 'Guardian email', 'Balance', 'Due date', 'Reference'],
    rows: [['Example', 'Student', 'guardian@example.com', '120', '2025-03-27', 'Spring term']],
  },
  lock: lockAccounts,

  async plan(files, options) {
    if (!isOn(financeModule))
      throw new Refusal(409, 'FEES_OFF', 'Fees are turned off for this centre.')

    const { sheets, remarks } = await readSheets(files, {
      encoding: options.encoding,
      locale: currentCentre().locale,
    })
    const tables = sheets.map((sheet) => balanceTable(sheet, options.columns))
    if (tables.reduce((sum, { rows }) => sum + rows.length, 0) > MOST_ROWS) {
      const message = `One import takes at most ${MOST_ROWS.toLocaleString('en')} balances. Import it in parts.`
      throw tooLarge(message)
    }

    const findings = new Findings()
    for (const { file, message } of remarks) findings.note({ file, row: null }, message)
    const rows = await readBalances(tables, options, findings)
    const { fresh, present } = sortOutBalances(rows, await openingBalances(), findings)
    const total = (sign: number): number =>
      fresh.reduce((sum, { amount }) => sum + Math.max(0, sign * amount), 0)

    const soleTable = tables.length === 1 ? tables[0] : undefined

    return {
      soleTable,
      preview: {
        isOneTable: Boolean(soleTable),
        format: 'Opening balances',
        created: countsOf(fresh),
        updated: {},
        unchanged: countsOf(present),
        balances: { owed: total(1), credit: total(-1) },
        problems: findings.sortedProblems,
        notes: findings.notes,
        question: null,
        tables: tables.map(describeTable),
        changes: fresh.slice(0, MOST_DESCRIBED).map(describe),
        endedEnrolments: null,
      },
      async apply(report) {
        for (const [index, row] of fresh.entries()) {
          if (index % REPORT_EVERY === 0) await report(index / fresh.length)
          await bringForward(row)
        }
      },
    }
  },
}

function countsOf(rows: BalanceRow[]): Counts {
  const debts = rows.filter(({ amount }) => amount > 0).length
  return { debts, credits: rows.length - debts }
}

function describe({ student, amount, dueOn, reference }: BalanceRow): Change {
  const words =
    amount > 0
      ? [`owes ${formatMoney(amount)}`, `due ${dueOn ? formatDate(dueOn) : 'today'}`]
      : [`${formatMoney(-amount)} in credit`]
  return {
    action: 'CREATE',
    record: amount > 0 ? 'debt' : 'credit',
    name: student.name,
    detail: [...words, reference].filter(Boolean).join(' · '),
  }
}
