import { test } from '@japa/runner'
import { seedDemo } from '#setup'
import { deliverWaiting, isFamilyRole, ROLE_TEMPLATES, ROLES } from '#shared'
import { ApiClient } from '#tests/support/api_client'
import { TestCentre } from '#tests/support/centres'
import { theDemo } from '#tests/support/demo'
import { WALK_TIMEOUT } from '#tests/support/route_table'

test('the demo is marked as fictional, has a login for every role, and a session today', async ({
  assert,
}) => {
  // Seeding takes the demo that there is, so one build serves this test and the walks.
  await theDemo()
  const { centre, logins } = await seedDemo()
  await deliverWaiting(centre.id)
  const today = await new TestCentre(centre).day()

  assert.includeMembers(
    logins.map(({ role, roleTemplate }) => roleTemplate ?? role),
    [...ROLES, ...ROLE_TEMPLATES].filter((holder) => holder !== 'SUPER_ADMIN')
  )
  for (const { role, identifier, password } of logins) {
    const browser = new ApiClient()
    const { home } = await browser.post('/login', { identifier, password })
    const me = await browser.get('/me')

    assert.equal(home, isFamilyRole(role) ? '/' : '/admin', identifier)
    assert.isTrue(me.centre.isDemo)
    assert.include(me.centre.name, 'fictional')
    if (identifier === 'assessor@demo.example') {
      assert.isNotEmpty(await browser.get('/marking-queue'))
    }
    if (identifier === 'teacher@demo.example' || isFamilyRole(role)) {
      assert.isNotEmpty(await browser.get(`/sessions?from=${today}&to=${today}`), identifier)
    }
  }
}).timeout(WALK_TIMEOUT)
