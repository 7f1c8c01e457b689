import type { CentreData } from '#core'

type Shown = Intl.DateTimeFormatOptions

/** Money, dates and times as the centre writes them, whatever the browser's zone and language. */
export type Formats = {
  money(minorUnits: number): string
  /** A calendar date: "3 Mar 2026". */
  date(date: string): string
  /** A calendar date: "Tuesday 3 March". */
  day(date: string): string
  /** "Today", "Tomorrow", "Yesterday", or else as `day`. */
  relativeDay(date: string): string
  time(instant: string): string
  timeRange(start: string, end: string): string
  /** "Tue 3 Mar, 19:00", with the year if it is not this one. */
  dateTime(instant: string): string
  /** The centre's calendar date at an instant. */
  dateOf(instant: string | Date): string
  today(): string
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10)
}

export function createFormats({
  locale,
  timezone,
  currency,
  currencyDecimals,
}: CentreData): Formats {
  const inZone = (shown: Shown): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...shown, timeZone: timezone })
  // `new Date('2026-03-03')` is midnight UTC, so in UTC it shows as the same date everywhere.
  const zoneless = (shown: Shown): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...shown, timeZone: 'UTC' })

  const digits = {
    minimumFractionDigits: currencyDecimals,
    maximumFractionDigits: currencyDecimals,
  }
  const money = new Intl.NumberFormat(locale, { style: 'currency', currency, ...digits })
  const date = zoneless({ day: 'numeric', month: 'short', year: 'numeric' })
  const day = zoneless({ weekday: 'long', day: 'numeric', month: 'long' })
  const clock: Shown = { hour: 'numeric', minute: '2-digit' }
  const time = inZone(clock)
  const thisYear = inZone({ weekday: 'short', day: 'numeric', month: 'short', ...clock })
  const otherYear = inZone({
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    ...clock,
  })
  const parts = new Intl.DateTimeFormat('en-US', {
    timeZone: timezone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  })

  const dateOf = (instant: string | Date): string =>
    parts.format(new Date(instant)).replace(/(\d+)\/(\d+)\/(\d+)/, '$3-$1-$2')
  const today = (): string => dateOf(new Date())

  return {
    money: (amount) => money.format(`${amount}E-${currencyDecimals}` as `${number}`),
    date: (value) => date.format(new Date(value)),
    day: (value) => day.format(new Date(value)),
    relativeDay: (value) =>
      ({
        [addDays(today(), -1)]: 'Yesterday',
        [today()]: 'Today',
        [addDays(today(), 1)]: 'Tomorrow',
      })[value] ?? day.format(new Date(value)),
    time: (instant) => time.format(new Date(instant)),
    timeRange: (start, end) => `${time.format(new Date(start))} – ${time.format(new Date(end))}`,
    dateTime: (instant) =>
      (dateOf(instant).slice(0, 4) === today().slice(0, 4) ? thisYear : otherYear).format(
        new Date(instant)
      ),
    dateOf,
    today,
  }
}
