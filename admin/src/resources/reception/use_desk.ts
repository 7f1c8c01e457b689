import { useQueryClient } from '@tanstack/react-query'
import { useRef, useState } from 'react'
import type { Direction, ReceptionData } from '#academic'
import { api, type ApiError } from '~client/api'
import { beep } from './beep'

export type Result = { key: number } & (
  { data: ReceptionData } | { error: ApiError; code?: string }
)

export type Desk = {
  /** The newest first. A queue moves fast, so the last few stay on show. */
  results: Result[]
  scan(code: string, direction?: Direction): void
  byName(studentId: string, direction: Direction): Promise<void>
  clear(): void
}

const KEPT = 4

/** Refine's key for the grids of visits. */
export const VISIT_GRIDS = { queryKey: ['data', 'default', 'visits'] }

export function useDesk(): Desk {
  const [results, setResults] = useState<Result[]>([])
  const count = useRef(0)
  const queries = useQueryClient()

  async function show(sending: Promise<{ data: ReceptionData }>, code?: string): Promise<void> {
    const answer = await sending.catch((error: ApiError) => ({ error, code }))
    const result = { key: ++count.current, ...answer }
    setResults((earlier) => [result, ...earlier].slice(0, KEPT))
    beep('data' in answer && answer.data.outcome !== 'NOT_IN')
    // The grid alone: refetching the whole screen for each child would reach the rate limit.
    void queries.invalidateQueries(VISIT_GRIDS)
  }

  return {
    results,
    scan: (code, direction) =>
      void show(api('POST /card-scans', { body: { code, direction } }), code),
    byName: (studentId, direction) =>
      show(
        api(direction === 'IN' ? 'POST /visits/check-in' : 'POST /visits/check-out', {
          body: { studentId },
        })
      ),
    clear: () => setResults([]),
  }
}
