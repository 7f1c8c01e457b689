import type { UseQueryResult } from '@tanstack/react-query'
import { useLocation } from 'react-router'
import type { ApiError, Query, ResponseOf } from '~client/api'
import { useApi } from '~client/use_api'
import { type ReportName, type View, VIEWS } from './catalogue'
import type { Period } from './period'

/** The report that the address names. */
export function useView(): View & { name: ReportName } {
  const name = useLocation().pathname.split('/')[2]!.toLowerCase() as ReportName
  return { name, ...VIEWS[name] }
}

export function useReport(
  name: ReportName,
  query: Query
): UseQueryResult<ResponseOf<`GET /reports/${ReportName}`>, ApiError> {
  // Some figures change by the clock, which sends no signal.
  const reading = { live: VIEWS[name].live, refetchInterval: 60_000 }
  return useApi(`GET /reports/${name}`, { query }, reading)
}

/** The page that lists the rows behind one figure. */
export function rowsPath(
  name: ReportName,
  figure: string,
  { from, to }: Period,
  group?: string
): string {
  const asked = new URLSearchParams({ figure, from, to, ...(group && { group }) })
  return `/reports/${name}/rows?${asked}`
}
