#!/usr/bin/env node
// The launcher runs on Node 20 with no dependencies. It installs and builds what is lacking, then
// runs the product under Node 24.
import { join } from 'node:path'
import { ensureBuilt, hasBuild } from './launcher/build.js'
import { developerTasks } from './launcher/developer_tasks.js'
import { ensureInstalled } from './launcher/install.js'
import { isCheckout, root } from './launcher/locations.js'
import { pm2 } from './launcher/pm2.js'
import { LaunchError, main, runNode } from './launcher/processes.js'
import serverFlags from './launcher/server_flags.cjs'

const [command = 'list', ...args] = process.argv.slice(2)

await main(async () => {
  if (command === 'start' && args.length > 0) {
    throw new LaunchError(
      `"start" takes no arguments: set PORT, DATA_DIR and the rest as ${join(root, 'docs/settings.md')} describes.`
    )
  }

  // A package has no build when it was installed from a git URL globally, or with scripts off.
  const isUnbuiltPackage = !isCheckout && !hasBuild()
  if (isCheckout || isUnbuiltPackage) await ensureInstalled()
  const serves = command === 'start' || (command === 'pm2' && /start|reload/.test(args[0] ?? ''))
  if (isUnbuiltPackage || (isCheckout && serves)) await ensureBuilt()

  if (command === 'pm2') return pm2(args)
  if (command === 'start') return runNode([...serverFlags, join(root, 'build/bin/server.js')])

  const task = isCheckout && developerTasks.get(command)
  if (task) return task(args)

  const ace = join(root, isCheckout ? 'ace.js' : 'build/bin/console.js')
  return runNode([ace, command, ...args], { env: { TS_EXEC_PWD: root } })
})
