// Scaled mode, for PM2: see docs/operators.md. Settings come from `.env` in the working folder.
const { existsSync, readFileSync } = require('node:fs')
const { availableParallelism } = require('node:os')
const { join } = require('node:path')
const { parseEnv } = require('node:util')

// Clustered processes run under PM2's own Node, whatever `interpreter` says.
if (Number.parseInt(process.versions.node) < 24) {
  throw new Error('PM2 must run under Node 24: use "npm run pm2 --" or "aetherlearn pm2".')
}

const settings = {
  ...(existsSync('.env') && parseEnv(readFileSync('.env', 'utf8'))),
  ...process.env,
}
for (const name of ['DATABASE_URL', 'REDIS_URL']) {
  if (!settings[name]) throw new Error(`Scaled mode needs ${name}: add it to .env.`)
}

const common = {
  script: join(__dirname, 'build/bin/server.js'),
  node_args: require('./bin/launcher/server_flags.cjs'),
  cwd: process.cwd(),
  exec_mode: 'cluster',
  // A reload stops an old process only once its replacement has said that it is ready.
  wait_ready: true,
  listen_timeout: 120_000,
  // A process takes at most 25 seconds to drain.
  kill_timeout: 30_000,
  // Doubles up to 15 seconds, and never gives up: the database may be away for a long time.
  exp_backoff_restart_delay: 250,
  max_restarts: Number.MAX_SAFE_INTEGER,
  // Signals go to the process alone, and its logs keep their one-JSON-line form.
  treekill: false,
  merge_logs: true,
  pmx: false,
  vizion: false,
}

module.exports = {
  apps: [
    {
      ...common,
      name: 'aetherlearn-web',
      instances: Number(settings.WEB_PROCESSES) || Math.min(Math.max(availableParallelism(), 2), 4),
      env: { PROCESS_ROLE: 'web' },
    },
    {
      ...common,
      name: 'aetherlearn-worker',
      instances: Number(settings.WORKER_PROCESSES) || 1,
      env: { PROCESS_ROLE: 'worker' },
    },
  ],
}
