import logger from '@adonisjs/core/services/logger'
import type { Cache } from '#config/cache'

const REST_MS = 2000

let opened: Promise<Cache> | undefined
let restingUntil = 0

/** Answers nothing if the store fails, and then leaves it alone for a while, so that work goes on. */
export async function withCache<T>(use: (cache: Cache) => Promise<T>): Promise<T | undefined> {
  if (Date.now() < restingUntil) return undefined
  try {
    opened ??= import('#config/cache').then(({ default: openCache }) => openCache())
    return await use(await opened)
  } catch (error) {
    if (Date.now() >= restingUntil) logger.warn({ err: error }, 'figures are not being cached')
    restingUntil = Date.now() + REST_MS
    return undefined
  }
}
