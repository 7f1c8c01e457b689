import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useSettled } from '~admin/kit/use_settled'

const PAUSE_MS = 300

type Preview<Data> = { data?: Data; error: Error | null }

/** Asks what saving `body` would do, once the typing pauses. With no body there is nothing to ask. */
export function usePreview<Body, Data>(
  name: string,
  body: Body | undefined,
  ask: (body: Body) => Promise<{ data: Data }>
): Preview<Data> {
  const settled = useSettled<string | undefined>(JSON.stringify(body), PAUSE_MS)

  const { data, error } = useQuery({
    queryKey: ['preview', name, settled],
    queryFn: () => ask(JSON.parse(settled!) as Body),
    enabled: settled !== undefined,
    placeholderData: keepPreviousData,
    gcTime: 0,
    retry: false,
  })
  return body ? { data: data?.data, error } : { error: null }
}
