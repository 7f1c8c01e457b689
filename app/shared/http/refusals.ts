export type FieldProblem = { field: string; message: string }

/** A request that cannot be met, with a message written for the person who made it. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly details: FieldProblem[] = []
  ) {
    super(message)
  }
}

function at(field: string | undefined, message: string): FieldProblem[] {
  return field ? [{ field, message }] : []
}

/** A refusal that points at one field, for a status or code that those below do not give. */
export function refusedAt(field: string, status: number, code: string, message: string): Refusal {
  return new Refusal(status, code, message, [{ field, message }])
}

export function notSignedIn(): Refusal {
  return new Refusal(401, 'NOT_SIGNED_IN', 'Sign in to continue.')
}

export function invalid(field: string, message: string): Refusal {
  return new Refusal(422, 'VALIDATION_FAILED', message, at(field, message))
}

export function conflict(code: string, message: string, field?: string): Refusal {
  return new Refusal(409, code, message, at(field, message))
}

export function forbidden(
  message = 'You do not have permission to do this.',
  field?: string
): Refusal {
  return new Refusal(403, 'FORBIDDEN', message, at(field, message))
}

export function notFound(message = 'This could not be found.', field?: string): Refusal {
  return new Refusal(404, 'NOT_FOUND', message, at(field, message))
}

export function requireVersion(stored: unknown, sent: number | undefined): void {
  if (sent === undefined || sent === stored) return
  throw conflict(
    'STALE_VERSION',
    'Someone else changed this after you opened it. Reload it, then make your change again.'
  )
}
