import { mock } from 'node:test'
import { test } from '@japa/runner'
import { withCache } from '#app/shared/cache/with_cache'
import { cached, inCentre, signal, transaction } from '#shared'
import { aCentre } from '#tests/support/centres'

const MARKS = { key: ['marks'], permission: 'attendance.read', changesWith: ['attendance.read'] }

/** Each answer that is worked out afresh is one more than the last. */
function aCounter() {
  let computed = 0
  return ({ centre }, { id, user }, aggregate = MARKS, during = async () => {}) =>
    inCentre(centre, () => cached(aggregate, async () => during().then(() => ++computed)), {
      id,
      role: user.role,
      roleTemplate: user.roleTemplate,
      isGuardian: false,
    })
}

const tell = (centre, channel) => centre.run(() => transaction(async () => signal(channel)))

test.group('Cached figures', () => {
  test('are shared only by those who reach the whole of one centre', async ({ assert }) => {
    const [read, centre, other] = [aCounter(), await aCentre(), await aCentre()]
    const supervisor = await centre.member('CENTER_SUPERVISOR')
    const [ann, bob] = [await centre.member('TEACHER'), await centre.member('TEACHER')]

    assert.deepEqual(
      await Promise.all([read(centre, centre.admin), read(centre, supervisor)]),
      [1, 1]
    )
    assert.equal(await read(other, other.admin), 2)
    assert.deepEqual(
      [await read(centre, ann), await read(centre, bob), await read(centre, ann)],
      [3, 4, 3]
    )
    assert.equal(await read(centre, supervisor, { ...MARKS, perUser: true }), 5)
    assert.equal(await read(centre, supervisor, { ...MARKS, permission: 'sessions.read' }), 6)
    assert.equal(await read(centre, supervisor), 1)
  })

  test('go with a committed signal, even while they are being worked out', async ({ assert }) => {
    const [read, centre, other] = [aCounter(), await aCentre(), await aCentre()]
    await read(centre, centre.admin, MARKS, () => tell(centre, 'attendance.read'))
    assert.equal(await read(centre, centre.admin), 2)

    await tell(centre, 'invoices.read')
    await tell(other, 'attendance.read')
    const undone = async () => {
      signal('attendance.read')
      throw new Error('undone')
    }
    await assert.rejects(() => centre.run(() => transaction(undone)), 'undone')
    assert.equal(await read(centre, centre.admin), 2)

    await tell(centre, 'attendance.read')
    assert.equal(await read(centre, centre.admin), 3)
  })

  test('last a minute, and are worked out again when the store is emptied', async ({
    assert,
    cleanup,
  }) => {
    const [read, centre] = [aCounter(), await aCentre({ timezone: middayZone() })]
    await read(centre, centre.admin)
    await withCache((cache) => cache.clear())
    assert.equal(await read(centre, centre.admin), 2)

    cleanup(() => mock.timers.reset())
    mock.timers.enable({ apis: ['Date'], now: Date.now() + 50_000 })
    assert.equal(await read(centre, centre.admin), 2)
    mock.timers.tick(10_001)
    assert.equal(await read(centre, centre.admin), 3)
  })

  test('are worked out each time while the store fails', async ({ assert, cleanup }) => {
    const [read, centre] = [aCounter(), await aCentre({ timezone: middayZone() })]
    cleanup(() => mock.timers.reset())
    // In the past, so that the rest is over for the tests that follow.
    mock.timers.enable({ apis: ['Date'], now: Date.now() - 5000 })

    await withCache(() => Promise.reject(new Error('Connection is closed')))
    await tell(centre, 'attendance.read')
    assert.deepEqual([await read(centre, centre.admin), await read(centre, centre.admin)], [1, 2])
    mock.timers.tick(2000)
    assert.deepEqual([await read(centre, centre.admin), await read(centre, centre.admin)], [3, 3])
  })
})

/** A new day also discards figures, so these centres are far from midnight. */
function middayZone() {
  const ahead = new Date().getUTCHours() - 12
  return `Etc/GMT${ahead < 0 ? '' : '+'}${ahead}`
}
