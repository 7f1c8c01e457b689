import { test } from '@japa/runner'
import sharp from 'sharp'
import { draftInvoice } from '#finance'
import { API_BASE, registry, sql, transaction } from '#shared'
import { refusal } from '#tests/support/api_client'
import { aCentre, aSessionWithOneStudent } from '#tests/support/centres'
import { eventsSettled } from '#tests/support/database'
import { aPicture, formWith } from '#tests/support/files'
import { apiRoutes, withUnknownIds } from '#tests/support/route_table'
import { until } from '#tests/support/waiting'

const LINES = [{ description: 'Fees', quantity: 1, unitAmount: 100 }]

test.group('A centre’s settings', () => {
  test('options come under headings, and message templates with an example', async ({ assert }) => {
    const { admin } = await aCentre()
    const { settingFields } = await admin.get('/centre')
    const money = settingFields.filter(({ group }) => group === 'Money').map(({ name }) => name)
    assert.includeMembers(money, ['adminsHandlePayments', 'taxNumber', 'refundApprovalThreshold'])

    const examples = (await admin.get('/message-templates')).map((each) => each.exampleSubject)
    assert.include(examples, 'Sam was absent from Year 6 Maths')
    assert.isEmpty(examples.filter((example) => !example || example.includes('{{')))
  })

  test('a change is versioned, audited, and seen by everyone at once', async ({ assert }) => {
    const centre = await aCentre()
    const { parent } = await centre.family()
    const { version } = await centre.admin.get('/centre')
    const saturday = { day: 'SATURDAY', opens: '09:00', closes: '12:00' }
    const monday = { day: 'MONDAY', opens: '16:00', closes: '20:00' }
    const changes = { name: 'Harbour', timezone: 'Asia/Dubai', locale: 'ar-AE', colour: '#0b6e4f' }
    await centre.admin.patch('/centre', { ...changes, openingHours: [saturday, monday], version })

    const seen = (await parent.get('/me')).centre
    assert.containSubset(seen, changes)
    assert.deepEqual(seen.openingHours, [monday, saturday])
    assert.equal(
      refusal(await centre.admin.send('PATCH', '/centre', { name: 'Late', version })),
      '409 STALE_VERSION'
    )

    const [{ id }] = await centre.admin.get(`/audit-events?entityId=${seen.id}`)
    assert.containSubset(await centre.admin.get(`/audit-events/${id}`), {
      action: 'centre.updated',
      before: { name: 'Test centre' },
      after: changes,
    })
  })

  test('a bad value is refused at its field, and nothing is saved', async ({ assert }) => {
    const { admin } = await aCentre()
    const before = await admin.get('/centre')
    const hours = (...times) => ({
      openingHours: times.map(([opens, closes]) => ({ day: 'MONDAY', opens, closes })),
    })

    for (const [body, field] of [
      [{ name: '' }, 'name'],
      [{ timezone: 'Mars/Olympus' }, 'timezone'],
      [{ colour: 'red;x' }, 'colour'],
      [{ colour: '#ffcc00' }, 'colour'],
      [hours(['9am', '17:00']), 'openingHours.0.opens'],
      [hours(['17:00', '09:00']), 'openingHours.0.closes'],
      [hours(['09:00', '12:00'], ['11:00', '13:00']), 'openingHours.1.opens'],
      [{ settings: { xpPerAttendance: -1 } }, 'settings.xpPerAttendance'],
      [{ settings: { xpPerAttendance: null } }, 'settings.xpPerAttendance'],
      [{ settings: { toString: 1 } }, 'settings.toString'],
    ]) {
      const response = await admin.send('PATCH', '/centre', { locale: 'fr-FR', ...body })
      assert.equal(refusal(response), `422 VALIDATION_FAILED ${field}`)
    }
    assert.deepEqual(await admin.get('/centre'), before)

    const pale = await admin.send('PATCH', '/centre', { colour: '#777777' })
    assert.include(pale.body.error, 'too pale for white text: its contrast is 4.4 to 1')
  })

  test('the XP value applies to the next register', async ({ assert }) => {
    const { centre, student, mark } = await aSessionWithOneStudent()
    await centre.admin.patch('/centre', { settings: { xpPerAttendance: 25 } })
    await mark('PRESENT')
    await eventsSettled()

    assert.equal((await student.get(`/users/${student.id}/gamification`)).totalXp, 25)
  })

  test('an IT manager gains nothing from admins handling payments', async ({ assert }) => {
    const centre = await aCentre()
    const it = await centre.member('IT_MANAGER')
    const before = (await it.get('/me')).permissions
    const body = { settings: { adminsHandlePayments: true } }

    assert.equal(
      refusal(await it.send('PATCH', '/centre', body)),
      '403 FORBIDDEN settings.adminsHandlePayments'
    )
    await centre.admin.patch('/centre', body)
    assert.include((await centre.admin.get('/me')).permissions, 'payments.record')
    assert.deepEqual((await it.get('/me')).permissions, before)
    assert.equal((await it.patch('/centre', { ...body, name: 'Renamed' })).name, 'Renamed')
  })

  test('an IT manager can require a second factor of staff', async ({ assert }) => {
    const centre = await aCentre()
    const it = await centre.member('IT_MANAGER')
    await it.patch('/centre', { settings: { staffNeedSecondFactor: true } })

    assert.isTrue((await centre.admin.get('/me/account')).secondFactor.required)
  })

  test('a logo is scaled, shown to its own centre, and replaced whole', async ({ assert }) => {
    const centre = await aCentre()
    const { parent } = await centre.family()
    for (const width of [100, 2048]) {
      await centre.admin.put('/centre/logo', formWith(await aPicture(width, 1024).png().toBuffer()))
    }
    const path = (await parent.get('/me')).centre.logoUrl.slice(API_BASE.length)
    const { bytes } = await parent.send('GET', path)

    assert.containSubset(await sharp(bytes).metadata(), { width: 512, height: 256 })
    assert.equal((await centre.admin.get('/centre')).storage.usedBytes, bytes.length)
    assert.equal((await (await aCentre()).admin.send('GET', path)).status, 404)
    assert.containSubset(await centre.admin.delete('/centre/logo'), {
      logoUrl: null,
      storage: { usedBytes: 0 },
    })
  })
})

test.group('A centre’s currency', () => {
  test('cannot change under an invoice that is still being written', async ({ assert }) => {
    const centre = await aCentre()
    const { user } = await centre.member('STUDENT')
    let change

    await centre.run(() =>
      transaction(async () => {
        await draftInvoice(user, '2031-01-01', LINES)
        change = centre.admin.send('PATCH', '/centre', { currency: 'JPY' })
        await until('the change is waiting', async () => {
          const waiting = await sql(
            `select cast(:centreId as text) from pg_locks where locktype = 'advisory' and not granted`
          )
          return waiting.length > 0
        })
      })
    )
    assert.equal(refusal(await change), '409 CURRENCY_FIXED currency')
    assert.containSubset(await centre.admin.patch('/centre', { currency: 'GBP' }), {
      currencyIsFixed: true,
    })
  })

  test('once changed, refuses an invoice that was begun in the old one', async ({ assert }) => {
    const centre = await aCentre()
    const { user } = await centre.member('STUDENT')
    await centre.admin.patch('/centre', { currency: 'JPY' })

    // `centre.run` still holds the centre as it was read before the change.
    await assert.rejects(
      () => centre.run(() => draftInvoice(user, '2031-01-01', LINES)),
      /currency has just changed/
    )
    assert.isEmpty(await centre.admin.get('/invoices'))
  })
})

test.group('Plans and flags', () => {
  test('a plan presets the flags, which can then be set one by one', async ({ assert }) => {
    const owner = await (await aCentre()).member('SUPER_ADMIN')

    for (const [body, finance, gamification, learning] of [
      [{ plan: 'BASIC' }, false, false, false],
      [{ features: { gamification: true } }, false, true, false],
      [{ plan: 'PROFESSIONAL' }, true, false, true],
      [{ plan: 'ENTERPRISE', features: { finance: false } }, false, true, true],
    ]) {
      const { features } = await owner.patch('/centre/features', body)
      assert.containSubset(features, { finance, gamification, learning }, JSON.stringify(body))
    }
    assert.equal(
      refusal(await owner.send('PATCH', '/centre/features', { features: { core: false } })),
      '422 VALIDATION_FAILED features.core'
    )
  })

  test('a module that is off has no routes, permissions or settings', async ({ assert }) => {
    const owner = await (await aCentre()).member('SUPER_ADMIN')
    const flagged = registry.modules.filter(({ feature }) => feature)
    const features = Object.fromEntries(flagged.map(({ name }) => [name, false]))
    const { settings } = await owner.patch('/centre/features', { features })

    const gone = apiRoutes().filter(({ rule }) => flagged.includes(rule.module))
    assert.includeMembers(
      gone.map(({ name }) => name),
      ['GET /invoices', 'GET /xp-entries']
    )
    for (const { method, path, name } of gone) {
      assert.equal(refusal(await owner.send(method, withUnknownIds(path))), '404 NOT_FOUND', name)
    }
    const { permissions } = await owner.get('/me')
    assert.isEmpty(permissions.filter((name) => /^(invoices|payments|xp)\./.test(name)))
    assert.notProperty(settings, 'xpPerAttendance')
  })

  test('its listeners stop, and its data is there when it comes back', async ({ assert }) => {
    const { centre, student, cohort, teacher, mark } = await aSessionWithOneStudent()
    const owner = await centre.member('SUPER_ADMIN')
    await mark('PRESENT')
    await eventsSettled()

    await owner.patch('/centre/features', { features: { gamification: false } })
    await teacher.put(`/sessions/${(await centre.session(cohort)).id}/attendance`, {
      records: [{ studentId: student.id, status: 'PRESENT' }],
    })
    await eventsSettled()
    assert.include((await owner.send('GET', `/users/${student.id}/export`)).text, 'xp-earned.json')
    await owner.patch('/centre/features', { features: { gamification: true } })

    assert.equal((await student.get(`/users/${student.id}/gamification`)).totalXp, 10)
  })

  test('an IT manager cannot create a finance account while fees are off', async ({ assert }) => {
    const centre = await aCentre()
    await (await centre.member('SUPER_ADMIN')).patch('/centre/features', { plan: 'BASIC' })
    const it = await centre.member('IT_MANAGER')

    const response = await it.send('POST', '/users', { role: 'FINANCE_ADMIN', firstName: 'Fin' })
    assert.equal(refusal(response), '403 FORBIDDEN')
  })
})
