import { useMutation, type UseMutationResult } from '@tanstack/react-query'
import { apiUrl, type Query } from '~client/api'
import { download } from '~client/download'

/** `mutate()` saves the file at one of the API's paths. */
export function useDownload(path: string, query?: Query): UseMutationResult<void, Error, void> {
  return useMutation({ mutationFn: () => download(apiUrl(path, query)) })
}
