import { configure, processCLIArgs, run } from '@japa/runner'
import { closeInstallation, onStopRequest } from '#runtime'
import { useThrowAwaySettings } from '#tests/support/settings'
import { ignite } from './ignite.js'

const discardData = await useThrowAwaySettings()

async function finish(): Promise<never> {
  await closeInstallation()
  await discardData()
  process.exit()
}

onStopRequest(() => {
  process.exitCode = 130
  return finish()
})

try {
  await ignite()
    .tap((app) => app.starting(async () => (await import('#tests/bootstrap')).beforeWorker()))
    .testRunner()
    .configure(async (app) => {
      const { plugins, setup } = await import('#tests/bootstrap')
      processCLIArgs(process.argv.slice(2))
      // The drills need the system's PostgreSQL, Redis and Nginx, so they run only when named.
      const suites = app.rcFile.tests.suites.filter(
        ({ name }) => name !== 'drill' || process.argv[2] === name
      )
      configure({ ...app.rcFile.tests, suites, plugins, setup, teardown: [() => app.terminate()] })
    })
    .run(() => run())
} catch (error) {
  console.error(error)
  process.exitCode = 1
}
await finish()
