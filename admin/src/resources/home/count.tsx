import type { ReactElement } from 'react'
import { Figure } from '~admin/kit/figure'
import type { HomeCount } from '~admin/shell/resource'
import { addDays } from '~client/formats'
import { useFormats, useMe } from '~client/identity'
import { useApi } from '~client/use_api'

/** A list's own total, which opens that list with the same filters. It is not shown while it is 0. */
export function Count({ count }: { count: HomeCount }): ReactElement | null {
  const { label, route, page, live, days } = count
  const today = useFormats().today()
  const { locale } = useMe().centre
  const filters = { ...count.filters, ...(days && { from: addDays(today, 1 - days) }) }

  // Things also fall due by the clock, which sends no signal.
  const reading = { live, refetchInterval: 60_000 }
  const { data, error } = useApi(route, { query: { ...filters, perPage: 1 } }, reading)
  if (!error && !data?.meta.total) return null

  const to = `${page}${page.includes('?') ? '&' : '?'}${new URLSearchParams(filters)}`
  return (
    <Figure label={label} to={to}>
      {data?.meta.total.toLocaleString(locale) ?? '–'}
    </Figure>
  )
}
