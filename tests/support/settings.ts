import { rmSync } from 'node:fs'
import { cleanEnvironment, scratchFolder, STRIPE_API_URL } from './installation.js'
import { unusedPort } from './ports.js'
import { startPostgres, startRedis } from './services.js'

/** Points this process at a new, empty installation. Answers the function that deletes it. */
export async function useThrowAwaySettings() {
  const kept = cleanEnvironment()
  for (const name of Object.keys(process.env)) if (!(name in kept)) delete process.env[name]

  const folder = scratchFolder()
  const services = process.env.TEST_SCALED
    ? await Promise.all([startPostgres({ fsync: false }), startRedis()])
    : []
  Object.assign(process.env, {
    NODE_ENV: 'test',
    // Far from every centre's zone, so that any use of the server's own zone shows.
    TZ: 'Pacific/Kiritimati',
    PORT: String(await unusedPort()),
    DATA_DIR: folder,
    LOG_LEVEL: process.env.TEST_LOG_LEVEL ?? 'error',
    RATE_LIMIT_FACTOR: '1000',
    BACKUP_KEEP: '0',
    STRIPE_API_URL,
    DATABASE_URL: services[0]?.url ?? process.env.TEST_DATABASE_URL ?? '',
    REDIS_URL: services[1]?.url ?? process.env.TEST_REDIS_URL ?? '',
  })
  return async () => {
    await Promise.all(services.map((service) => service.discard()))
    rmSync(folder, { recursive: true, force: true })
  }
}
