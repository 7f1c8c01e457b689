import { defineConfig } from '@adonisjs/redis'
import type { InferConnections } from '@adonisjs/redis/types'
import { hostOf } from '#runtime'
import env from '#start/env'

// Nothing opens this connection unless REDIS_URL is set.
const url = new URL(env.get('REDIS_URL') || 'redis://127.0.0.1')

const redisConfig = defineConfig({
  connection: 'main',
  connections: {
    main: {
      host: hostOf(url),
      port: Number(url.port || 6379),
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || undefined,
      db: Number(url.pathname.slice(1)),
      tls: url.protocol === 'rediss:' ? {} : undefined,
      maxRetriesPerRequest: 1,
      // Everything kept here can be done without, so no request waits long for it.
      commandTimeout: 1000,
      retryStrategy: (attempt: number): number => Math.min(attempt * 100, 2000),
    },
  },
})

export default redisConfig

declare module '@adonisjs/redis/types' {
  export interface RedisConnections extends InferConnections<typeof redisConfig> {}
}
