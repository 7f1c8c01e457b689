import { BentoCache, bentostore } from 'bentocache'
import { memoryDriver } from 'bentocache/drivers/memory'
import env from '#start/env'

type Store = ReturnType<typeof bentostore>

export type Cache = BentoCache<{ figures: Store }>

/** With Redis there is no layer in the process, so every process forgets at the same moment. */
async function chooseStore(): Promise<Store> {
  if (!env.get('REDIS_URL')) {
    return bentostore().useL1Layer(memoryDriver({ maxItems: 20_000, maxSize: '16mb' }))
  }
  const { default: redis } = await import('@adonisjs/redis/services/main')
  const { redisDriver } = await import('bentocache/drivers/redis')
  return bentostore().useL2Layer(redisDriver({ connection: redis.connection('main').ioConnection }))
}

export default async function openCache(): Promise<Cache> {
  return new BentoCache({
    default: 'figures',
    stores: { figures: await chooseStore() },
    prefix: 'cache',
    suppressL2Errors: false,
  })
}
