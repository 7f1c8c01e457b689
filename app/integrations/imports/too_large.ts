import { Refusal } from '#shared'

/** Refuses files that hold more than one import of their kind may. */
export function tooLarge(message: string): Refusal {
  return new Refusal(413, 'TOO_LARGE', message, [{ field: 'files', message }])
}
