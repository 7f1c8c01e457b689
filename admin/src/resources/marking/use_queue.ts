import type { UseQueryResult } from '@tanstack/react-query'
import { useSearchParams } from 'react-router'
import type { PieceToMark } from '#academic'
import type { Page } from '#shared'
import type { ApiError } from '~client/api'
import { useApi } from '~client/use_api'

const NARROWING = ['cohortId', 'workId', 'kind', 'q', 'sort']

/** The head of the queue, narrowed and sorted as the address says. */
export function useQueue(
  perPage: number,
  enabled = true
): UseQueryResult<Page<PieceToMark>, ApiError> {
  const [params] = useSearchParams()
  const query = {
    ...Object.fromEntries(NARROWING.map((name) => [name, params.get(name)])),
    perPage,
  }
  return useApi('GET /marking-queue', { query }, { enabled, live: 'marking.manage' })
}
