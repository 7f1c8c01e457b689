import { test } from '@japa/runner'
import { ApiClient, refusal } from '#tests/support/api_client'
import { aPrepared } from './support/processes.js'

// Needs an installation of its own, in which one super admin really is the last.
test('a super admin gets a token for any centre, and their seat is not another super admin', async ({
  assert,
  cleanup,
}) => {
  const site = await aPrepared('demo', cleanup)
  await site.start()
  const clientFor = async (centre, user) => {
    const { token } = await site.json('token:create', '--centre', centre, '--user', user)
    return new ApiClient(token, site.url)
  }

  const owner = await clientFor('demo', 'owner@demo.example')
  const seat = await clientFor('harbourside-learning-fictional', 'owner@demo.example')
  assert.containSubset(await seat.get('/me'), { isSeat: true, centre: { currency: 'NZD' } })

  const email = 'deputy@demo.example'
  await owner.post('/users', { role: 'SUPER_ADMIN', firstName: 'Deputy', email })
  const deputy = await clientFor('demo', email)
  const path = `/users/${(await owner.get('/me')).id}`
  assert.equal(refusal(await deputy.send('PATCH', path, { blocked: true })), '409 LAST_SUPER_ADMIN')
})
