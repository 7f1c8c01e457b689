import type { ReportData, ReportUnit } from '#reporting'
import { useFormats, useMe } from '~client/identity'
import { monthInWords } from '~client/months'
import type { Period } from './period'

type Step = ReportData['step']

export const STEP_LABELS: Record<Step, string> = {
  DAY: 'Day',
  WEEK: 'Week',
  MONTH: 'Month',
  YEAR: 'Year',
}

type Wording = {
  value(value: number | null | undefined, unit: ReportUnit): string
  /** Short, for a chart's axis. */
  tick(value: number, unit: ReportUnit): string
  /** One step of a trend: "3 Mar", or "Mar 2026". */
  step(period: Period, step: Step): string
  period(period: Period): string
}

export function useWording(): Wording {
  const { money, date } = useFormats()
  const { locale, currency, currencyDecimals } = useMe().centre
  const number = (value: number): string =>
    value.toLocaleString(locale, { maximumFractionDigits: 1 })

  function value(amount: number | null | undefined, unit: ReportUnit): string {
    if (amount === null || amount === undefined) return '–'
    if (unit === 'MONEY') return money(amount)
    if (unit === 'MINUTES') return `${number(amount / 60)} h`
    return unit === 'PERCENT' ? `${number(amount)}%` : number(amount)
  }

  return {
    value,
    tick: (amount, unit) =>
      unit === 'MONEY'
        ? (amount / 10 ** currencyDecimals).toLocaleString(locale, {
            style: 'currency',
            currency,
            notation: 'compact',
          })
        : value(amount, unit),
    step({ from }, step) {
      if (step === 'YEAR') return from.slice(0, 4)
      if (step === 'MONTH') return monthInWords(from.slice(0, 7), locale)
      const shown = { day: 'numeric', month: 'short', timeZone: 'UTC' } as const
      return new Date(from).toLocaleDateString(locale, shown)
    },
    period: ({ from, to }) => (from === to ? date(from) : `${date(from)} to ${date(to)}`),
  }
}
