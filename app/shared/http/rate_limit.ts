import { errors } from '@adonisjs/limiter'
import { type LimitName, withCounter } from './limit_counter.js'
import { Refusal } from './refusals.js'

export class TooFast extends Refusal {
  constructor(readonly retryAfter: number) {
    const wait = retryAfter > 90 ? `${Math.ceil(retryAfter / 60)} minutes` : `${retryAfter} seconds`
    super(429, 'TOO_MANY_REQUESTS', `That was too many tries. Wait ${wait}, then try again.`)
  }
}

/** Counts one use against a limit, and refuses it if the limit is spent. */
export async function spend(name: LimitName, key: string): Promise<void> {
  try {
    await withCounter(name, (counter) => counter.consume(`${name}:${key}`))
  } catch (error) {
    if (!(error instanceof errors.E_TOO_MANY_REQUESTS)) throw error
    throw new TooFast(Math.max(1, Math.ceil(error.response.availableIn)))
  }
}

type Count = [name: LimitName, key: string]

const turns = new Map<string, Promise<unknown>>()

/**
 * Runs `attempt`, counting it against each limit only if it fails (answers nothing). Attempts that
 * share their first count take turns, so that right ones sent together do not use the limit up.
 */
export function limitFailures<T>(
  counts: [Count, ...Count[]],
  attempt: () => Promise<T | undefined>
): Promise<T | undefined> {
  const queue = counts[0].join(':')
  const result = (turns.get(queue) ?? Promise.resolve()).then(() => countFailure(counts, attempt))
  const turn: Promise<unknown> = result
    .catch(() => {})
    .finally(() => turns.get(queue) === turn && turns.delete(queue))
  turns.set(queue, turn)
  return result
}

/** Counted first and given back after, so that guesses sent at once cannot all slip under. */
async function countFailure<T>(
  counts: Count[],
  attempt: () => Promise<T | undefined>
): Promise<T | undefined> {
  const counted: Count[] = []
  let failed = false

  try {
    for (const count of counts) {
      counted.push(count)
      await spend(...count)
    }
    const result = await attempt()
    failed = result === undefined
    return result
  } finally {
    for (const [name, key] of failed ? [] : counted) {
      await withCounter(name, (counter) => counter.decrement(`${name}:${key}`))
    }
  }
}
