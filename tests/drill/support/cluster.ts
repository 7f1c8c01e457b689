import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Installation, LAUNCHER, PROJECT } from '#tests/support/installation'
import { unusedPort } from '#tests/support/ports'
import { Mailbox } from '#tests/support/mailbox'
import { Service, startPostgres, startRedis } from '#tests/support/services'
import { until } from '#tests/support/waiting'

export const METRICS_TOKEN = 'a token for the drill'

/** The published Nginx file, changed only in its ports, its log and its certificate lines. */
async function startNginx(port, appPort) {
  const nginx = new Service(port)
  const site = readFileSync(join(PROJECT, 'docs/nginx.conf'), 'utf8')
    .replace('listen 80;', `listen 127.0.0.1:${await unusedPort()};`)
    .replace('listen 443 ssl http2;', `listen 127.0.0.1:${port};`)
    .replaceAll(/^\s*ssl_.*$/gm, '')
    .replace('127.0.0.1:3333', `127.0.0.1:${appPort}`)
    .replace('/var/log/nginx/', `${nginx.folder}/`)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((name) => `${name}_temp_path ${name};`)
    .join(' ')
  writeFileSync(
    join(nginx.folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary}\n${site} }`
  )
  const args = ['-p', nginx.folder, '-c', 'nginx.conf', '-e', 'error.log']
  return Object.assign(nginx, { program: '/usr/sbin/nginx', args }).start()
}

/** Scaled mode as docs/operators.md sets it up: PM2, two web processes and two workers, behind Nginx. */
export async function aCluster(cleanup, settings = {}) {
  const [postgres, redis, mailbox] = await Promise.all([
    startPostgres(),
    startRedis(),
    new Mailbox().start(),
  ])
  const site = await Installation.create()
  const appPort = site.env.PORT
  const nginx = await startNginx(await unusedPort(), appPort)
  const url = `http://127.0.0.1:${nginx.port}`

  const dotEnv = {
    PORT: appPort,
    APP_URL: url,
    TRUSTED_PROXIES: '127.0.0.1',
    DATABASE_URL: postgres.url,
    REDIS_URL: redis.url,
    SMTP_URL: mailbox.url,
    WEB_PROCESSES: 2,
    WORKER_PROCESSES: 2,
    LOG_LEVEL: 'debug',
    RATE_LIMIT_STAFF: 1_000_000,
    METRICS_TOKEN,
    ...settings,
  }
  const lines = Object.entries(dotEnv).map(([name, value]) => `${name}="${value}"`)
  writeFileSync(join(site.folder, '.env'), lines.join('\n'))
  delete site.env.RATE_LIMIT_FACTOR
  site.env.PM2_HOME = join(site.folder, 'pm2')

  async function pm2(...args) {
    const run = site.spawn([LAUNCHER, 'pm2', ...args])
    if (await run.exited) throw new Error(`pm2 ${args[0]} failed:\n${run.stdout}${run.stderr}`)
    return run.stdout
  }
  cleanup(async () => {
    await pm2('kill')
    await Promise.all([site, nginx, redis, postgres].map((each) => each.discard()))
    await mailbox.stop()
  })
  await pm2('start')
  await until('Nginx passes requests on', async () => (await fetch(`${url}/health/ready`)).ok)

  /** The ids of the running processes of `web` or `worker`, from PM2's own files. */
  const pids = (role) => {
    const folder = join(site.env.PM2_HOME, 'pids')
    const files = readdirSync(folder).filter((name) => name.includes(role))
    return files.map((name) => Number(readFileSync(join(folder, name), 'utf8')))
  }
  const log = (role) =>
    readFileSync(join(site.env.PM2_HOME, `logs/aetherlearn-${role}-out.log`), 'utf8')
      .split('\n')
      .filter((line) => line.startsWith('{') && line.endsWith('}'))
      .map((line) => JSON.parse(line))

  return { site, url, postgres, redis, mailbox, pm2, pids, log }
}
