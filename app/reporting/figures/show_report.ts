import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { type Period, periodAsked } from '#finance'
import { type Answer, answer, column, sendRows } from '#shared'
import type { Report, ReportUnit } from './report.js'
import { divide, type ReportStep, stepFor } from './steps.js'
import { type ReportGroup, type ReportValues, tally } from './tally.js'
import { unitColumn } from './unit_column.js'

export type ReportFigure = {
  name: string
  label: string
  unit: ReportUnit
  /** The amount of its rows that it adds up. `null` if it counts them, or is a percentage. */
  sumOf: string | null
  /** For a percentage, the names of its part and its whole. */
  shareOf: string[] | null
}

export type ReportData = Period & {
  figures: ReportFigure[]
  total: ReportValues
  step: ReportStep
  periods: (Period & { values: ReportValues })[]
  /** Over the whole period. Empty with `groups=false`, or if the report has no heading for them. */
  groups: ReportGroup[]
  /** What each part of its rows is called. A part with no heading is always `null`. */
  headings: Record<string, string>
  amounts: { name: string; label: string; unit: ReportUnit }[]
}

type Line = Period & { name?: string; values: ReportValues }

const reportValidator = vine.create({
  groups: vine.boolean().optional(),
  format: vine.enum(['csv', 'xlsx'] as const).optional(),
})

/** The report, or with `format` a file that has a line for each period and group. */
export async function showReport(ctx: HttpContext, report: Report): Promise<Answer<ReportData>> {
  const period = await periodAsked(ctx)
  const { format, groups } = await reportValidator.validate(ctx.request.qs())
  const step = report.isMonthly ? 'MONTH' : stepFor(period)
  const [figures, parts] = [figuresOf(report), divide(period, step)]
  const groupHeading = groups === false ? undefined : report.headings.group

  if (format) {
    const lines = (await tally(report, parts, Boolean(groupHeading))).flatMap<Line>((part) =>
      groupHeading ? part.groups.map((group) => ({ ...part, ...group })) : part
    )
    const columns = [
      column.date<Line>('From', ({ from }) => from),
      column.date<Line>('To', ({ to }) => to),
      ...(groupHeading ? [column.text<Line>(groupHeading, ({ name }) => name)] : []),
      ...figures.map((figure) => unitColumn<Line>(figure, ({ values }) => values[figure.name])),
    ]
    return sendRows(ctx, { name: report.name, format, columns }, lines)
  }

  const [[whole], periods] = await Promise.all([
    tally(report, [period], Boolean(groupHeading)),
    tally(report, parts),
  ])
  return answer({
    ...period,
    figures,
    total: whole!.values,
    step,
    periods: periods.map(({ from, to, values }) => ({ from, to, values })),
    groups: whole!.groups,
    headings: report.headings,
    amounts: Object.entries(report.amounts ?? {}).map(([name, amount]) => ({ name, ...amount })),
  })
}

function figuresOf({ figures, amounts }: Report): ReportFigure[] {
  return Object.entries(figures).map(([name, figure]): ReportFigure => {
    const { label } = figure
    if ('share' in figure)
      return { name, label, unit: 'PERCENT', sumOf: null, shareOf: figure.share }

    const unit = figure.sum ? amounts![figure.sum]!.unit : 'COUNT'
    return { name, label, unit, sumOf: figure.sum ?? null, shareOf: null }
  })
}
