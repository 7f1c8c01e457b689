import { test } from '@japa/runner'
import lifetimes from '#config/logins'
import { systemSql } from '#shared'
import {
  aSignedIn,
  browserOf,
  NEW_PASSWORD,
  statusOf,
  turnOnSecondFactor,
} from '#tests/support/accounts'
import { ApiClient, refusal } from '#tests/support/api_client'
import { aCentre, PASSWORD } from '#tests/support/centres'

const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:128.0) Gecko/20100101 Firefox/128.0'
const NEW_TOKEN = { name: 'Website', days: 30, currentPassword: PASSWORD }

test.group('Signed-in devices', () => {
  test('are named, and their owner alone can end one', async ({ assert }) => {
    const { centre, member, browser } = await aSignedIn()
    const laptop = await browserOf(member, PASSWORD, { 'User-Agent': FIREFOX })
    const [own, other] = await browser.get('/me/logins')
    assert.isTrue(own.current)
    assert.include(other, { name: 'Firefox on Windows', current: false, ip: '127.0.0.1' })

    assert.equal((await centre.admin.send('DELETE', `/me/logins/${other.id}`)).status, 404)
    await browser.delete(`/me/logins/${other.id}`)

    assert.deepEqual([await statusOf(browser), await statusOf(laptop)], [200, 401])
    assert.lengthOf(await member.get('/me/logins'), 1)
  })

  test('{change} ends cookies and tokens on the next request')
    .with([
      { change: 'blocking', act: ({ admin, path }) => admin.patch(path, { blocked: true }) },
      { change: 'a new role', act: ({ admin, path }) => admin.patch(path, { role: 'PARENT' }) },
      { change: 'an admin’s sign-out', act: ({ admin, path }) => admin.post(`${path}/sign-out`) },
      { change: 'signing out everywhere', act: ({ browser }) => browser.post('/me/sign-out') },
    ])
    .run(async ({ assert }, { act }) => {
      const { centre, member, browser } = await aSignedIn()
      const clients = [member, browser, await browserOf(member)]
      assert.deepEqual(await Promise.all(clients.map(statusOf)), [200, 200, 200])

      await act({ admin: centre.admin, path: `/users/${member.id}`, browser })
      assert.deepEqual(await Promise.all(clients.map(statusOf)), [401, 401, 401])
    })

  test('a login lasts exactly as long as its {limit} allows')
    .with([
      { limit: 'idle limit', column: 'last_seen_at', minutes: () => lifetimes.idleMinutes },
      { limit: 'absolute limit', column: 'created_at', minutes: () => lifetimes.maxHours * 60 },
    ])
    .run(async ({ assert }, { column, minutes }) => {
      const { member, browser } = await aSignedIn()
      const age = (by) =>
        systemSql(
          `update logins set ${column} = now() - :by * interval '1 minute' where user_id = :id`,
          { by, id: member.id }
        )

      await age(minutes() - 1)
      assert.equal(await statusOf(browser), 200)
      await age(minutes() + 1)
      assert.equal(await statusOf(browser), 401)
      assert.isEmpty(await member.get('/me/logins'))
    })
})

test.group('An API token', () => {
  test('is shown once, and works until its owner revokes it', async ({ assert }) => {
    const { centre, member, browser } = await aSignedIn()
    const { id, token, expiresAt } = await browser.post('/me/api-tokens', NEW_TOKEN)
    const program = new ApiClient(token)
    assert.equal((await program.get('/me')).id, member.id)
    assert.closeTo(Date.parse(expiresAt), Date.now() + 30 * 86_400_000, 600_000)

    const listed = await browser.send('GET', '/me/api-tokens')
    assert.include(listed.data[0], { id, name: 'Website', expired: false })
    assert.isString(listed.data[0].lastUsedAt)
    assert.notInclude(listed.text, token.split('.')[1])

    assert.equal((await centre.admin.send('DELETE', `/me/api-tokens/${id}`)).status, 404)
    await browser.delete(`/me/api-tokens/${id}`)
    assert.equal(await statusOf(program), 401)
  })

  test('takes a member of staff and their password', async ({ assert }) => {
    const { centre, browser } = await aSignedIn()
    const parent = await aSignedIn('PARENT', {}, centre)
    const guess = await browser.send('POST', '/me/api-tokens', {
      ...NEW_TOKEN,
      currentPassword: 'x',
    })

    assert.equal(refusal(guess), '422 VALIDATION_FAILED currentPassword')
    assert.equal((await parent.browser.send('POST', '/me/api-tokens', NEW_TOKEN)).status, 403)
  })

  test('cannot mint tokens or change credentials', async ({ assert }) => {
    const { centre, member } = await aSignedIn('CENTER_ADMIN')
    const student = await centre.member('STUDENT')
    const body = { ...NEW_TOKEN, password: NEW_PASSWORD, email: 'new@test.example', code: '1' }

    for (const route of [
      'POST /me/api-tokens',
      'PUT /me/password',
      'POST /me/email-change',
      'POST /me/second-factor',
      'POST /me/second-factor/confirmation',
      'POST /me/second-factor/removal',
      'POST /me/recovery-codes',
      `POST /users/${student.id}/sign-in-card`,
    ]) {
      assert.equal(refusal(await member.send(...route.split(' '), body)), '403 BROWSER_ONLY', route)
    }
    const own = await member.send('PATCH', `/users/${member.id}`, { email: body.email })
    assert.equal(refusal(own), '403 FORBIDDEN')
  })
})

test('in another centre, a super admin’s account page is still their own', async ({ assert }) => {
  const { member, browser } = await aSignedIn('SUPER_ADMIN')
  const { centre } = await aCentre()
  const seated = async () => {
    const each = await browserOf(member)
    await each.post(`/centres/${centre.id}/switch`)
    return each
  }
  const [away, other] = [await seated(), await seated()]
  const program = new ApiClient((await away.post('/me/api-tokens', NEW_TOKEN)).token)

  assert.equal((await program.get('/me')).centre.id, centre.id)
  assert.equal((await away.get('/me/account')).email, member.user.email)
  assert.lengthOf(await away.get('/me/logins'), 3)

  const { recoveryCodes } = await turnOnSecondFactor(away)
  assert.deepEqual(await Promise.all([away, other, browser].map(statusOf)), [200, 401, 401])

  await away.put('/me/password', { currentPassword: PASSWORD, password: NEW_PASSWORD })
  assert.deepEqual(await Promise.all([away, program, member].map(statusOf)), [200, 401, 401])

  const home = await browserOf(member, NEW_PASSWORD)
  await home.post('/login/second-factor', { code: recoveryCodes[0] })
  await home.post('/me/sign-out')
  assert.equal(await statusOf(away), 401)
})
