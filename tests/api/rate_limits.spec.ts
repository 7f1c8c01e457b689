import { randomUUID } from 'node:crypto'
import limiter from '@adonisjs/limiter/services/main'
import { test } from '@japa/runner'
import { hashPassword } from '#auth'
import { http } from '#config/app'
import limits from '#config/rate_limits'
import { ApiClient, refusal } from '#tests/support/api_client'
import { aCentre, PASSWORD } from '#tests/support/centres'

const signIn = (identifier, password, headers = {}) =>
  new ApiClient().send('POST', '/login', { identifier, password }, headers)

const statuses = (responses) => responses.map(({ status }) => status).sort()

function lower(counts) {
  for (const [name, requests] of Object.entries(counts)) limits[name] = { requests, duration: 60 }
}

test.group('Rate limits', (group) => {
  group.each.setup(async () => {
    const usual = { ...limits }
    lower({ login: 5, loginPerAccount: 20, loginPerAddress: 100 })
    await limiter.clear()
    return () => Object.assign(limits, usual)
  })

  test('five guesses a minute, even sent at once and with a proxy header', async ({ assert }) => {
    const centre = await aCentre()
    // At the real cost, so that every guess arrives while the first is still being checked.
    const { email } = (await centre.withPassword(centre.admin, await hashPassword(PASSWORD))).user

    const guesses = await Promise.all(
      [1, 2, 3, 4, 5, 6, 7].map((n) =>
        signIn(email, 'wrong', { 'X-Forwarded-For': `192.0.2.${n}` })
      )
    )
    assert.deepEqual(statuses(guesses), [401, 401, 401, 401, 401, 429, 429])

    const right = await signIn(email, PASSWORD)
    assert.equal(refusal(right), '429 TOO_MANY_REQUESTS')
    assert.closeTo(Number(right.headers.get('retry-after')), 30.5, 29.5)
  })

  test('behind a trusted proxy, each client has its own count', async ({ assert, cleanup }) => {
    const { trustProxy } = http
    http.trustProxy = (address) => address === '127.0.0.1'
    cleanup(() => void (http.trustProxy = trustProxy))
    lower({ login: 1 })
    const name = randomUUID()
    const from = async (chain) => (await signIn(name, 'wrong', { 'X-Forwarded-For': chain })).status

    assert.equal(await from('192.0.2.1'), 401)
    assert.equal(await from('192.0.2.2'), 401)
    assert.equal(await from('192.0.2.3, 192.0.2.1'), 429)
  })

  test('every spelling of a name shares one count', async ({ assert }) => {
    lower({ login: 1 })
    const name = `iris-${randomUUID()}`
    await signIn(name, 'wrong')

    // PostgreSQL can lower a dotted capital I to a plain i, and so find the same account.
    for (const spelling of [name.toUpperCase(), name.replace('i', 'İ')]) {
      assert.equal((await signIn(spelling, 'wrong')).status, 429, spelling)
    }
  })

  test('one address cannot try name after name', async ({ assert }) => {
    lower({ loginPerAddress: 2 })
    const tries = await Promise.all([1, 2, 3].map(() => signIn(randomUUID(), 'wrong')))
    assert.deepEqual(statuses(tries), [401, 401, 429])
  })

  test('a class of 30 signs in together from one address', async ({ assert }) => {
    const centre = await aCentre()
    const names = Array.from({ length: 30 }, () => randomUUID())
    for (const username of names) {
      await centre.withPassword(await centre.member('STUDENT', { username }))
    }
    const answers = await Promise.all(names.map((name) => signIn(name, PASSWORD)))
    assert.deepEqual(statuses(answers), Array(30).fill(200))
  })

  test('requests are counted by user, and a family’s writes apart from its reads', async ({
    assert,
  }) => {
    lower({ staff: 2, portalReads: 2, portalWrites: 1 })
    const centre = await aCentre()
    const { student, parent } = await centre.family()
    const thrice = async (client, ...request) =>
      statuses(await Promise.all([1, 2, 3].map(() => client.send(...request))))

    for (const client of [centre.admin, student, parent]) {
      assert.deepEqual(await thrice(client, 'GET', '/me'), [200, 200, 429])
    }
    assert.deepEqual(await thrice(parent, 'POST', '/notifications/read', {}), [200, 429, 429])
  })
})
