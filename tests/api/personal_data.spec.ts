import { test } from '@japa/runner'
import { refusal } from '#tests/support/api_client'
import { aBusyChild } from '#tests/support/busy_child'
import { ANY_ID } from '#tests/support/demo'
import { unzipped } from '#tests/support/privacy'

test.group('A child’s data', (group) => {
  let busy
  group.setup(async () => {
    busy = await aBusyChild()
  })

  test('is shown in words, with no ids or constants', async ({ assert }) => {
    const sections = await busy.parent.get(`/users/${busy.child.id}/personal-data`)
    const factsIn = (heading) =>
      sections
        .find(({ title }) => title === heading)
        .records.flat()
        .map(({ label, value }) => `${label}: ${value}`)

    assert.equal(sections[0].title, 'Profile')
    assert.includeMembers(factsIn('Attendance'), ['Status: Absent', 'Status: Present'])
    assert.includeMembers(factsIn('Invoices'), ['Total: £50.00', 'Due on: 6 January 2031'])
    assert.include(factsIn('Invoice lines').join(), 'Dyslexia support')
    assert.include(factsIn('Cohorts'), 'Cohort: Algebra')
    assert.isNull(JSON.stringify(sections).match(ANY_ID))
    // A ticket's reference is for quoting, and may happen to have no digit.
    const references = (await busy.centre.admin.get('/tickets')).map(({ reference }) => reference)
    const text = JSON.stringify(sections, (_, value) => (references.includes(value) ? '' : value))
    assert.notMatch(text, /[A-Z]{3,}_[A-Z]|"[A-Z]{4,}"|"[a-z]+[._][a-z]+_/)
  })

  test('downloads as JSON and files, with nothing of anyone else’s, and is audited', async ({
    assert,
  }) => {
    const { centre, child, sibling, parent, otherParent, file, name } = busy
    const response = await parent.send('GET', `/users/${child.id}/export`)
    const files = await unzipped(response.bytes)

    assert.equal(response.headers.get('content-type'), 'application/zip')
    assert.equal(JSON.parse(files['records/01-profile.json']).rows[0].id, child.id)
    assert.lengthOf(files[`files/01-${name}.png`], file.size)
    assert.include(String(files['summary.txt']), name)

    const everything = Object.values(files).join()
    assert.include(everything, 'Ring [withheld] or [withheld]')
    const { email, phone } = otherParent.user
    for (const secret of [email, phone, sibling.id, 'Waited for', 'hash', '$scrypt']) {
      assert.notInclude(everything, secret)
    }
    assert.containsSubset((await centre.admin.get(`/audit-events?entityId=${child.id}`))[0], {
      action: 'user.data_exported',
      actor: { id: parent.id },
    })
  })

  test('is for their guardians and the centre’s admins alone', async ({ assert }) => {
    const { centre, child, sibling, otherParent } = busy
    for (const part of ['export', 'personal-data']) {
      assert.equal((await centre.admin.send('GET', `/users/${child.id}/${part}`)).status, 200)
      const beyond = await otherParent.send('GET', `/users/${sibling.id}/${part}`)
      assert.equal(refusal(beyond), '404 NOT_FOUND')
    }
  })
})
