import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { periodAsked } from '#finance'
import { type Answer, answer, cached, column, field, type Page, sendRows, today } from '#shared'
import { listRows } from '../figures/define_report.js'
import type { ReportRowData } from '../figures/row_list.js'
import { type ReportData, showReport } from '../figures/show_report.js'
import { agedDebt, type AgedDebtData } from './aged_debt.js'
import { type DebtorData, debtorList, debtorsOn } from './debtor_list.js'
import { datedEntries, type DatedEntryData, entryList } from './entry_list.js'
import { type Movements, movements, type MovementsData } from './movements.js'
import { BOOKS, income, tax } from './sales.js'

type Month = MovementsData['months'][number]

const dayValidator = vine.create({ on: field.date().optional() })
const formatValidator = vine.create({ format: vine.enum(['csv', 'xlsx'] as const).optional() })

const MOVEMENTS = {
  opening: 'Owed at the start',
  broughtForward: 'Brought forward',
  invoiced: 'Invoiced',
  credited: 'Credited',
  voided: 'Voided',
  received: 'Received',
  refunded: 'Refunded',
  closing: 'Owed at the end',
}

export default class MoneyReportsController {
  async agedDebt(ctx: HttpContext): Promise<Answer<AgedDebtData>> {
    const on = await dayAsked(ctx)
    return answer(await cached({ ...BOOKS, key: ['aged-debt', on] }, () => agedDebt(on)))
  }

  async debtors(ctx: HttpContext): Promise<Page<DebtorData>> {
    const on = await dayAsked(ctx)
    return debtorList(on).respond(ctx, debtorsOn(on))
  }

  income(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, income)
  }

  incomeRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, income)
  }

  tax(ctx: HttpContext): Promise<Answer<ReportData>> {
    return showReport(ctx, tax)
  }

  taxRows(ctx: HttpContext): Promise<Page<ReportRowData>> {
    return listRows(ctx, tax)
  }

  /** The report, or with `format` a file of its months. */
  async movements(ctx: HttpContext): Promise<Answer<MovementsData>> {
    const { format } = await formatValidator.validate(ctx.request.qs())
    const period = await periodAsked(ctx)
    const report = await cached({ ...BOOKS, key: ['movements', period] }, () => movements(period))
    if (!format) return answer(report)

    const columns = [
      column.text<Month>('Month', ({ month }) => month),
      ...Object.entries(MOVEMENTS).map(([name, heading]) =>
        column.money<Month>(heading, (row) => row[name as keyof Movements])
      ),
    ]
    return sendRows(ctx, { name: 'movements', format, columns }, report.months)
  }

  entries(ctx: HttpContext): Promise<Page<DatedEntryData>> {
    return entryList.respond(ctx, datedEntries())
  }
}

async function dayAsked({ request }: HttpContext): Promise<string> {
  return (await dayValidator.validate(request.qs())).on ?? today()
}
