import type { UseQueryResult } from '@tanstack/react-query'
import type { EnrolmentData } from '#academic'
import type { Page } from '#shared'
import type { ApiError } from '~client/api'
import { useCan } from '~client/identity'
import { useApi } from '~client/use_api'

/** The courses that these students can open, the one last worked on first. */
export function useOpenCourses(
  studentId: string | string[]
): UseQueryResult<Page<EnrolmentData>, ApiError> {
  return useApi(
    'GET /enrolments',
    { query: { studentId, open: true, sort: '-lastActiveAt', perPage: 100 } },
    { enabled: useCan('progress.read'), live: 'progress.read' }
  )
}
