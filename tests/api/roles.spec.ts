import { test } from '@japa/runner'
import { registry } from '#shared'
import { aCentre } from '#tests/support/centres'
import { checkEach } from '#tests/support/check_each'
import { expectedReach, HOLDERS, TABLED_PERMISSIONS } from '#tests/support/permission_table'
import { guardedRoutes, withUnknownIds } from '#tests/support/route_table'

const EVERYONE = ['SUPER_ADMIN', ...HOLDERS]

test.group('The roles', () => {
  test('every permission has a row in the hand-written table', ({ assert }) => {
    const missing = [...registry.permissions.keys()].filter(
      (name) => !TABLED_PERMISSIONS.includes(name)
    )
    assert.isEmpty(
      missing,
      `Decide who should hold ${missing.join(', ')}, and add a row for each to its file in tests/support/features`
    )
    assert.sameMembers(TABLED_PERMISSIONS, [...registry.permissions.keys()])
  })

  test('{$self} holds what the table says, and each route agrees')
    .with(EVERYONE)
    .run(async ({ assert }, holder) => {
      const member = await (await aCentre()).member(holder)
      const expected = expectedReach(holder)
      assert.deepEqual((await member.get('/me')).reach, expected)

      await checkEach(guardedRoutes(), async ({ method, path, name, rule }) => {
        if (rule.access === 'signed-in') return
        const { status } = await member.send(method, withUnknownIds(path))

        if (rule.access in expected) assert.notInclude([401, 403, 500], status, name)
        else assert.equal(status, 403, name)
      })
    })

  test('the console’s matrix is that same table', async ({ assert }) => {
    const rows = await (await aCentre()).admin.get('/permissions')

    for (const holder of EVERYONE) {
      const held = rows.filter(({ reach }) => reach[holder].length > 0)
      const shown = Object.fromEntries(held.map(({ name, reach }) => [name, reach[holder]]))
      assert.deepEqual(shown, expectedReach(holder), holder)
    }
  })

  test('a list shows a student to exactly those whose reach covers them', async ({ assert }) => {
    const centre = await aCentre()
    const [ours, theirs] = [await centre.family(), await centre.family()]
    const { teacher } = await centre.cohort([ours.student])
    await centre.cohort([theirs.student])
    const assessor = await centre.member('ASSESSOR')
    await centre.cohort([ours.student], { teacherId: assessor.id })
    const related = {
      TEACHER: teacher,
      ASSESSOR: assessor,
      PARENT: ours.parent,
      STUDENT: ours.student,
    }

    for (const [path, permission, key] of [
      ['/users?role=STUDENT', 'users.read', 'id'],
      ['/memberships', 'memberships.read', 'studentId'],
    ]) {
      for (const holder of HOLDERS.filter((each) => permission in expectedReach(each))) {
        const rows = await (related[holder] ?? (await centre.member(holder))).get(path)
        const families = expectedReach(holder)[permission][0] === 'CENTRE' ? [ours, theirs] : [ours]
        assert.sameMembers(
          [...new Set(rows.map((row) => row[key]))],
          families.map(({ student }) => student.id),
          `${path} as ${holder}`
        )
      }
    }
  })

  test('who may create which account', async ({ assert }) => {
    const centre = await aCentre()
    const standings = {
      SUPER_ADMIN: { role: 'SUPER_ADMIN' },
      IT_MANAGER: { role: 'CENTER_ADMIN', roleTemplate: 'IT_MANAGER' },
      RECEPTIONIST: { role: 'CENTER_SUPERVISOR', roleTemplate: 'RECEPTIONIST' },
      ASSESSOR: { role: 'TEACHER', roleTemplate: 'ASSESSOR' },
    }
    const allowed = {
      SUPER_ADMIN: EVERYONE,
      CENTER_ADMIN: HOLDERS,
      // Not a vendor, who can upload curriculum.
      IT_MANAGER: ['PARENT', 'STUDENT', 'IT_MANAGER'],
      CENTER_SUPERVISOR: [],
    }

    for (const [holder, kinds] of Object.entries(allowed)) {
      const member = await centre.member(holder)
      for (const kind of EVERYONE) {
        const body = { firstName: 'New', ...(standings[kind] ?? { role: kind }) }
        const { status } = await member.send('POST', '/users', body)
        assert.equal(status, kinds.includes(kind) ? 201 : 403, `${holder} creating ${kind}`)
      }
    }
  })
})
