import { test } from '@japa/runner'
import { systemSql } from '#shared'
import { ApiClient, refusal } from '#tests/support/api_client'
import { aCentre, PASSWORD } from '#tests/support/centres'

async function anInvitation() {
  const centre = await aCentre()
  const { id } = await centre.member('PARENT')
  const invite = async () =>
    (await centre.admin.post(`/users/${id}/invitation`)).url.split('#token=')[1]
  return { admin: centre.admin, id, invite, token: await invite() }
}

const accept = (token, password = PASSWORD, browser = new ApiClient()) =>
  browser.send('POST', '/invitations/acceptance', { token, password })

test.group('An invitation', () => {
  test('signs its holder in, and outlives a password that is too short', async ({ assert }) => {
    const { id, token } = await anInvitation()
    const browser = new ApiClient()

    assert.equal(refusal(await accept(token, 'short')), '422 VALIDATION_FAILED password')
    await accept(token, PASSWORD, browser)
    assert.equal((await browser.get('/me')).id, id)
  })

  test('works once, even when used twice at once', async ({ assert }) => {
    const { token } = await anInvitation()
    const both = await Promise.all([accept(token), accept(token)])
    assert.sameMembers(
      both.map(({ status }) => status),
      [200, 404]
    )
  })

  test('is stored only as a hash', async ({ assert }) => {
    const { id, token } = await anInvitation()
    const rows = await systemSql('select * from account_links where user_id = :id', { id })
    assert.lengthOf(rows, 1)
    assert.notInclude(JSON.stringify(rows), token.split('.')[1])
  })

  test('is void once {reason}')
    .with([
      {
        reason: 'it expires',
        spoil: ({ id }) =>
          systemSql('update account_links set expires_at = now() where user_id = :id', { id }),
      },
      { reason: 'another is made', spoil: ({ invite }) => invite() },
      { reason: 'the account is archived', spoil: ({ admin, id }) => admin.delete(`/users/${id}`) },
      {
        reason: 'the role changes',
        spoil: ({ admin, id }) => admin.patch(`/users/${id}`, { role: 'CENTER_ADMIN' }),
      },
    ])
    .run(async ({ assert }, { spoil }) => {
      const invitation = await anInvitation()
      await spoil(invitation)
      assert.equal(refusal(await accept(invitation.token)), '404 LINK_INVALID')
    })

  test('is not made for an account that could not use it', async ({ assert }) => {
    const { admin, id } = await anInvitation()
    await admin.patch(`/users/${id}`, { blocked: true })
    assert.equal(refusal(await admin.send('POST', `/users/${id}/invitation`)), '409 ACCOUNT_CLOSED')
  })
})

test.group('Inviting everyone', () => {
  test('reaches each guardian with no password once, unless asked again', async ({ assert }) => {
    const centre = await aCentre()
    const { admin } = centre
    const supervisor = await centre.member('CENTER_SUPERVISOR')
    const add = (firstName, role = 'PARENT') => admin.post('/users', { firstName, role })
    const [ann] = [await add('Ann'), await add('Bo'), await add('Tam', 'TEACHER')]
    await admin.patch(`/users/${(await add('Blocked')).id}`, { blocked: true })
    await add('Child', 'STUDENT')
    const invite = async (body) => (await supervisor.post('/invitations', body)).invitations
    const names = (invitations) => invitations.map(({ user }) => user.name)

    await admin.post(`/users/${ann.id}/invitation`)
    assert.deepEqual(await admin.get('/invitees'), [
      { role: 'PARENT', uninvited: 1, invited: 1 },
      { role: 'TEACHER', uninvited: 1, invited: 0 },
    ])
    const both = (
      await Promise.all([invite({ role: 'PARENT' }), invite({ role: 'PARENT' })])
    ).flat()
    assert.deepEqual(names(both), ['Bo'])
    assert.equal((await accept(both[0].url.split('#token=')[1])).status, 200)

    assert.deepEqual(names(await invite({ role: 'PARENT', again: true })), ['Ann'])
    // A supervisor may not let in a member of staff.
    assert.isEmpty(await invite({ role: 'TEACHER' }))
  })
})
