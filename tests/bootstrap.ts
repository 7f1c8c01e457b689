import app from '@adonisjs/core/services/app'
import testUtils from '@adonisjs/core/services/test_utils'
import { assert } from '@japa/assert'
import { pluginAdonisJS } from '@japa/plugin-adonisjs'
import { usesBuiltInDatabase } from '#runtime'

const LEAP_DAY = '0 0 29 2 *'

export const plugins = [assert(), pluginAdonisJS(app)]

export const setup = [() => testUtils.httpServer().start()]

/** Changes that only this process gets, made before it migrates and starts its worker. */
export async function beforeWorker() {
  await import('#start/modules')
  const { registry, systemSql } = await import('#shared')

  // By the real clock these would visit every centre of the run, and act in any test at random.
  for (const schedule of registry.schedules) {
    if (schedule.scope === 'each centre') schedule.cron = LEAP_DAY
  }

  if (usesBuiltInDatabase()) {
    await systemSql('alter system set fsync = off')
    await systemSql('select pg_reload_conf()')
  }
}
