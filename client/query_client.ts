import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query'
import { ApiError } from './api'

/** Both apps share the portal's sign-in page, and come back to where they were. */
function goToSignIn(): void {
  const here = location.pathname + location.search
  location.replace(here === '/' ? '/login' : `/login?next=${encodeURIComponent(here)}`)
}

/** Both apps share this page too. */
export function secondFactorPage(): string {
  return `/second-factor?next=${encodeURIComponent(location.pathname + location.search)}`
}

function onError(error: Error): void {
  const isSignedOut = error instanceof ApiError && error.code === 'NOT_SIGNED_IN'
  if (isSignedOut && location.pathname !== '/login') goToSignIn()

  if (error instanceof ApiError && error.code === 'SECOND_FACTOR_REQUIRED')
    location.replace(secondFactorPage())
}

export function createQueryClient(): QueryClient {
  return new QueryClient({
    queryCache: new QueryCache({ onError }),
    mutationCache: new MutationCache({ onError }),
    defaultOptions: {
      queries: {
        staleTime: 5000,
        // A refusal would only be repeated; an outage may pass.
        retry: (count, error) =>
          count < 2 && error instanceof ApiError && [0, 503].includes(error.status),
      },
      // Offline, a save fails with a message instead of waiting in silence.
      mutations: { networkMode: 'always' },
    },
  })
}
