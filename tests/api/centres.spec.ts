import { test } from '@japa/runner'
import { seatIn } from '#core'
import { currentCentre, registry, runSchedule } from '#shared'
import { ApiClient, refusal } from '#tests/support/api_client'
import { aCentre, aSessionWithOneStudent, PASSWORD } from '#tests/support/centres'

async function browserOf({ user }) {
  const browser = new ApiClient()
  await browser.post('/login', { identifier: user.email, password: PASSWORD })
  return browser
}

/** A super admin whose browser and token are both in a second centre, and a colleague at home. */
async function aSeatedSuperAdmin() {
  const [home, away] = [await aCentre(), await aCentre()]
  const owner = await home.withPassword(await home.member('SUPER_ADMIN'))
  const colleague = await home.withPassword(await home.member('SUPER_ADMIN'))
  const browser = await browserOf(owner)
  await browser.post(`/centres/${away.centre.id}/switch`)
  const seat = await away.as(await seatIn(away.centre, owner.user))

  return { home, away, owner, colleague, browser, seat }
}

test.group('Switching centre', () => {
  test('works in the other centre alone, under the super admin’s name', async ({ assert }) => {
    const { home, away, owner, browser, seat } = await aSeatedSuperAdmin()
    const room = await browser.post('/rooms', { name: 'Annexe' })
    const [event] = await away.admin.get(`/audit-events?entityId=${room.id}`)

    assert.containSubset(await browser.get('/me'), { id: seat.id, isSeat: true, email: null })
    assert.equal(event.actor.name, owner.user.name)
    assert.equal((await browser.send('GET', `/users/${home.admin.id}`)).status, 404)

    await browser.post(`/centres/${home.centre.id}/switch`)
    assert.containSubset(await browser.get('/me'), { id: owner.id, isSeat: false })
  })

  test('ends the old login, and is not for tokens', async ({ assert }) => {
    const { home, away, owner, browser } = await aSeatedSuperAdmin()
    const Cookie = browser.cookie
    await browser.post(`/centres/${home.centre.id}/switch`)

    assert.equal((await new ApiClient().send('GET', '/me', undefined, { Cookie })).status, 401)
    assert.equal(
      refusal(await owner.send('POST', `/centres/${away.centre.id}/switch`)),
      '403 BROWSER_ONLY'
    )
  })

  test('{0} the home account ends its seat’s login and token')
    .with([
      ['blocking', { blocked: true }],
      ['archiving', { archived: true }],
      ['demoting', { role: 'CENTER_ADMIN' }],
      ['a new password for'],
    ])
    .run(async ({ assert }, [, change]) => {
      const { home, owner, colleague, browser, seat } = await aSeatedSuperAdmin()
      if (change) await colleague.patch(`/users/${owner.id}`, change)
      else await home.withPassword(owner)

      for (const client of [browser, seat]) {
        assert.equal((await client.send('GET', '/me')).status, 401)
      }
    })

  test('revoking a seat revokes the home account too', async ({ assert }) => {
    const { away, owner, seat } = await aSeatedSuperAdmin()
    seat.user.revokeAccess()
    await away.run(() => seat.user.save())

    assert.equal((await owner.send('GET', '/me')).status, 401)
  })

  test('a seat follows a new name, and comes back with the role', async ({ assert }) => {
    const { away, owner, colleague, browser, seat } = await aSeatedSuperAdmin()
    await colleague.patch(`/users/${owner.id}`, { firstName: 'Renamed' })
    assert.equal((await browser.get('/me')).firstName, 'Renamed')

    await colleague.patch(`/users/${owner.id}`, { role: 'TEACHER' })
    await colleague.patch(`/users/${owner.id}`, { role: 'SUPER_ADMIN' })
    const again = await browserOf(owner)
    await again.post(`/centres/${away.centre.id}/switch`)
    assert.equal((await again.get('/me')).id, seat.id)
  })

  test('a seat cannot be edited, invited or given a password', async ({ assert }) => {
    const { away, seat } = await aSeatedSuperAdmin()
    const path = `/users/${seat.id}`

    for (const caller of [seat, await away.member('SUPER_ADMIN')]) {
      assert.equal((await caller.send('PATCH', path, { email: 'a@test.example' })).status, 403)
      assert.equal((await caller.send('DELETE', path)).status, 403)
      assert.equal((await caller.send('POST', `${path}/invitation`)).status, 403)
    }
    assert.equal((await away.admin.send('GET', path)).status, 404)
    await assert.rejects(() => away.withPassword(seat), /users_seat_cannot_sign_in/)
  })
})

test.group('The super admin’s centres', () => {
  test('a new one has everything on, and an admin who can accept the link', async ({ assert }) => {
    const owner = await (await aCentre()).member('SUPER_ADMIN')
    const body = {
      name: 'North',
      timezone: 'Asia/Tokyo',
      currency: 'jpy',
      adminFirstName: 'Aiko',
      adminEmail: 'aiko@test.example',
    }
    const centre = await owner.post('/centres', body)

    const admin = new ApiClient()
    const token = centre.invitation.url.split('#token=')[1]
    await admin.post('/invitations/acceptance', { token, password: PASSWORD })

    assert.containSubset(await admin.get('/me'), {
      role: 'CENTER_ADMIN',
      centre: {
        id: centre.id,
        currency: 'JPY',
        features: { finance: true, tickets: true, gamification: true },
      },
    })
    assert.equal(
      refusal(await owner.send('POST', '/centres', { ...body, slug: centre.slug })),
      '409 SLUG_TAKEN slug'
    )
  })

  test('a suspended one refuses all but a super admin, until resumed', async ({ assert }) => {
    const { away, owner, browser } = await aSeatedSuperAdmin()
    const teacher = await away.withPassword(await away.member('TEACHER'))
    const teachersBrowser = await browserOf(teacher)
    const path = `/centres/${away.centre.id}/suspension`
    await owner.post(path)
    await owner.post(path)

    const login = { identifier: teacher.user.email, password: PASSWORD }
    for (const response of [
      await teacher.send('GET', '/me'),
      await teachersBrowser.send('GET', '/me'),
      await new ApiClient().send('POST', '/login', login),
    ]) {
      assert.equal(refusal(response), '401 CENTRE_SUSPENDED')
    }
    assert.isTrue((await browser.get('/me')).centre.suspended)

    await owner.delete(path)
    assert.equal((await teachersBrowser.get('/me')).id, teacher.id)
    const events = await away.admin.get(`/audit-events?entityId=${away.centre.id}`)
    assert.deepEqual(
      events.slice(0, 3).map(({ action }) => action),
      ['centre.resumed', 'centre.suspended', 'centre.created']
    )
  })

  test('schedules skip a suspended centre, and one with their module off', async ({
    assert,
    cleanup,
  }) => {
    const [open, suspended, basic] = [await aCentre(), await aCentre(), await aCentre()]
    const owner = await basic.member('SUPER_ADMIN')
    await owner.post(`/centres/${suspended.centre.id}/suspension`)
    await owner.patch('/centre/features', { plan: 'BASIC' })

    const visited = []
    const run = async () => visited.push(currentCentre().id)
    const schedule = { name: 'test.visit', cron: '0 0 1 1 *', scope: 'each centre', run }
    registry.schedules.push(schedule)
    registry.owners.set(
      schedule,
      registry.modules.find(({ name }) => name === 'finance')
    )
    cleanup(() => void registry.schedules.pop())
    await runSchedule('test.visit')

    assert.deepEqual(
      [open, suspended, basic].map(({ centre }) => visited.includes(centre.id)),
      [true, false, false]
    )
  })

  test('are compared in their own currencies, and the look is audited', async ({ assert }) => {
    const { centre: london, student, mark } = await aSessionWithOneStudent()
    const tokyo = await aCentre({ currency: 'JPY', timezone: 'Asia/Tokyo' })
    const owner = await tokyo.member('SUPER_ADMIN')
    await mark('LATE')

    const bill = async (centre, { id }, unitAmount) => {
      const lines = [{ description: 'Fees', quantity: 1, unitAmount }]
      return centre.admin.post('/invoices', { studentId: id, dueOn: await centre.day(7), lines })
    }
    await london.admin.post(`/invoices/${(await bill(london, student, 4500)).id}/issue`)
    await bill(london, student, 999)
    const yen = await bill(tokyo, await tokyo.member('STUDENT'), 8000)
    await owner.post(`/invoices/${yen.id}/issue`)
    await owner.post('/payments', { invoiceId: yen.id, amount: 3000, method: 'CASH' })

    const all = await owner.get('/reports/centres')
    const of = ({ centre }) => all.find((each) => each.centre.id === centre.id)
    assert.containSubset(of(london), {
      centre: { currency: 'GBP' },
      students: 1,
      teachers: 1,
      attendancePercent: 100,
      money: { income: 4500, unpaid: 4500, overdue: 0 },
    })
    assert.containSubset(of(tokyo), {
      centre: { currency: 'JPY' },
      attendancePercent: null,
      money: { income: 8000, unpaid: 5000, overdue: 0 },
    })
    const [event] = await tokyo.admin.get('/audit-events')
    assert.containSubset(event, { action: 'centre.compared', actor: { id: owner.id } })
  })
})
