import { test } from '@japa/runner'
import { aClass, outboxEmptied, query } from './support/centre.js'
import { aPrepared } from './support/processes.js'

test.group('xp:check', () => {
  test('fails while a total is wrong, and rebuilds it when asked', async ({ assert, cleanup }) => {
    const site = await aPrepared('north', cleanup)
    await site.start()
    const { attend, totalXp } = await aClass(site)
    await attend()
    await outboxEmptied(site)
    await query(site, 'update gamification_profiles set total_xp = 70')

    const { code, stdout } = await site.ace('xp:check')
    assert.equal(code, 1)
    assert.include(stdout, 'has 70 XP, and the ledger says 10')
    assert.equal(await totalXp(), 70)

    assert.containsSubset(await site.json('xp:check', '--centre', 'north', '--rebuild'), {
      centres: [{ centre: 'north', rebuilt: [{ profile: 70, ledger: 10 }] }],
    })
    assert.equal(await totalXp(), 10)
  })
})
