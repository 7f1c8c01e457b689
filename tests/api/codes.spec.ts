import { test } from '@japa/runner'
import { createUsers, newToken } from '#core'
import { refusal } from '#tests/support/api_client'
import { aCentre } from '#tests/support/centres'
import { cutAndRead } from '#tests/support/codes'
import { addDocument } from '#tests/support/documents'
import { readPdf } from '#tests/support/pdf'

const A4 = { paperWidth: 210 }
const LETTER = { paperWidth: 215.9 }
const C32011 = { ...A4, columns: 2, rows: 5, width: 85, height: 54, left: 15, top: 13.5, pitch: 95 }
const L7160 = {
  ...A4,
  columns: 3,
  rows: 7,
  width: 63.5,
  height: 38.1,
  left: 7.2,
  top: 15.1,
  pitch: 66,
}
const AVERY_5371 = {
  ...LETTER,
  columns: 2,
  rows: 5,
  width: 88.9,
  height: 50.8,
  left: 19,
  top: 12.7,
  pitch: 88.9,
}
const AVERY_5160 = {
  ...LETTER,
  columns: 3,
  rows: 10,
  width: 66.7,
  height: 25.4,
  left: 4.8,
  top: 12.7,
  pitch: 69.9,
}

async function printed(member, path) {
  const response = await member.send('GET', path)
  if (response.status !== 200) throw new Error(response.text)
  return response.bytes
}

const titlesOf = (member, codes) =>
  Promise.all(
    codes.map(async (code) => code && (await member.post('/scans', { code })).record.title)
  )

test.group('Cards and labels', (group) => {
  let centre, desk
  group.setup(async () => {
    centre = await aCentre()
    desk = await centre.member('RECEPTIONIST')
  })

  test('in {locale}, each printed piece scans as the record that it names')
    .with([
      { locale: 'en-GB', cards: C32011, labels: L7160 },
      { locale: 'en-US', cards: AVERY_5371, labels: AVERY_5160 },
    ])
    .run(async ({ assert }, { locale, cards, labels }) => {
      const own = await aCentre({ locale })
      const { admin } = own
      const names = ['A #panic("x") *b*', `B${'w'.repeat(70)}`, 'C 王小明', 'D ليلى']
      for (const firstName of names) await own.member('STUDENT', { firstName })
      for (const name of names) await admin.post('/assets', { name })
      const blank = (count) => Array(count).fill(null)

      const sheets = await printed(admin, '/student-cards?firstPlace=8')
      const read = [...(await cutAndRead(sheets, cards)), ...(await cutAndRead(sheets, cards, 2))]
      assert.deepEqual(await titlesOf(admin, read), [
        ...blank(7),
        ...names.map((name) => `${name} Test`),
        ...blank(9),
      ])
      for (const code of read.filter(Boolean)) assert.match(code, /^\d{24}$/)
      const { text, missingGlyphs } = await readPdf(sheets)
      assert.include(text, '#panic("x")')
      assert.equal(missingGlyphs, 0)

      const before = labels.columns * labels.rows - names.length
      const stuck = await cutAndRead(
        await printed(admin, `/asset-labels?firstPlace=${before + 1}`),
        labels
      )
      assert.deepEqual(await titlesOf(admin, stuck), [...blank(before), ...names])
      assert.equal(stuck.at(-1).slice(0, -24), `${process.env.APP_URL}/admin/scan?code=`)
    })

  test('a print that is set in parts has every card, in order', async ({ assert }) => {
    const own = await aCentre()
    const names = Array.from({ length: 33 }, (_, index) => `Pupil ${index + 10}`)
    const people = names.map((firstName) => ({ role: 'STUDENT', firstName }))
    await own.run(() => createUsers(people))

    const sheets = await printed(own.admin, '/student-cards?firstPlace=10')
    assert.deepEqual((await readPdf(sheets)).text.match(/Pupil \d+/g), names)
    const last = (await cutAndRead(sheets, C32011, 5)).slice(0, 3)
    assert.deepEqual(await titlesOf(own.admin, last), ['Pupil 41', 'Pupil 42', null])
  })

  test('cards print for a cohort, one student, or those without, and keep their codes', async ({
    assert,
  }) => {
    const [ann, bo] = [
      await centre.member('STUDENT', { firstName: 'Ann' }),
      await centre.member('STUDENT', { firstName: 'Bo' }),
      await centre.member('STUDENT', { firstName: 'Cy' }),
    ]
    const { cohort } = await centre.cohort([ann, bo])
    const namesOn = async (query) =>
      (await readPdf(await printed(desk, `/student-cards?${query}`))).text.match(/Ann|Bo|Cy/g)

    assert.deepEqual(await desk.get(`/users/${ann.id}/code`), { code: null })
    const twice = await Promise.all([1, 2].map(() => desk.post(`/users/${ann.id}/code`)))
    assert.deepEqual(twice[0], twice[1])

    assert.deepEqual(await namesOn(`studentId=${ann.id}`), ['Ann'])
    assert.deepEqual(await namesOn(`cohortId=${cohort.id}`), ['Ann', 'Bo'])
    assert.deepEqual(await namesOn('withoutCard=true'), ['Cy'])
    assert.deepEqual(await desk.get(`/users/${ann.id}/code`), twice[0])

    for (const [query, expected] of [
      ['withoutCard=true', '409 NOTHING_TO_PRINT'],
      ['firstPlace=11', '422 VALIDATION_FAILED firstPlace'],
      [`studentId=${desk.id}`, '422 VALIDATION_FAILED studentId'],
    ]) {
      assert.equal(refusal(await desk.send('GET', `/student-cards?${query}`)), expected)
    }
  })

  test('a revoked, foreign or misread code says so, and reveals nothing', async ({ assert }) => {
    const student = await centre.member('STUDENT', { firstName: 'Wilhelmina' })
    const path = `/users/${student.id}/code`
    const lost = (await desk.post(path)).code.token
    await desk.delete(path)
    const fresh = (await desk.post(path)).code.token
    const outsider = (await aCentre()).admin

    for (const route of ['/scans', '/card-scans']) {
      const scan = (member, code) => member.send('POST', route, { code })
      const revoked = await scan(desk, lost)
      assert.equal(refusal(revoked), '409 CODE_REVOKED code')
      assert.notMatch(revoked.text, new RegExp(`Wilhelmina|${student.id}`))

      const foreign = await scan(outsider, fresh)
      assert.equal(refusal(foreign), '404 CODE_UNKNOWN code')
      assert.equal((await scan(outsider, lost)).text, foreign.text)
      assert.equal((await scan(outsider, newToken('record'))).text, foreign.text)

      assert.equal(refusal(await scan(desk, fresh.slice(1))), '422 NOT_A_CODE code')
    }
    assert.isEmpty(await desk.get(`/visits?studentId=${student.id}`))
    assert.equal((await desk.post('/scans', { code: fresh })).record.path, `/people/${student.id}`)

    const history = await centre.admin.send('GET', `/audit-events?entityId=${student.id}`)
    assert.includeMembers(
      history.data.map(({ action }) => action),
      ['user.code_issued', 'user.code_revoked']
    )
    assert.notInclude(history.text, fresh)
  })

  test('a card opens a student only for a teacher of theirs', async ({ assert }) => {
    const student = await centre.member('STUDENT')
    const { teacher } = await centre.cohort([student])
    const { token: code } = (await desk.post(`/users/${student.id}/code`)).code

    assert.equal((await teacher.post('/scans', { code })).record.id, student.id)
    assert.deepEqual(await (await centre.member('TEACHER')).post('/scans', { code }), {
      type: 'STUDENT',
      token: code,
      record: null,
    })
    assert.equal(
      refusal(await teacher.send('POST', '/asset-scans', { code })),
      '422 VALIDATION_FAILED code'
    )
  })

  test('a document’s label opens it only for those who could open it anyway', async ({
    assert,
  }) => {
    const { student, parent } = await centre.family()
    const { teacher } = await centre.cohort([student])
    const about = { studentId: student.id, title: 'Consent form', shared: true }
    const path = `/documents/${(await addDocument(teacher, about)).id}`

    const [code] = await cutAndRead(await printed(teacher, `${path}/label`), L7160)
    assert.include((await teacher.post('/scans', { code })).record, { path, title: 'Consent form' })
    assert.isNull((await desk.post('/scans', { code })).record)

    // Reading it as a guardian gives a member of staff no say over its label.
    const colleague = await centre.member('TEACHER')
    await centre.admin.post(`/users/${student.id}/guardians`, { guardianId: colleague.id })
    for (const member of [parent, colleague])
      assert.equal(refusal(await member.send('DELETE', `${path}/code`)), '403 FORBIDDEN')

    await centre.admin.delete(path)
    await centre.admin.post(`${path}/purge`)
    assert.isNull((await centre.admin.post('/scans', { code })).record)
  })

  test('a label lets a teacher report its asset, until it is revoked', async ({ assert }) => {
    const { admin } = centre
    const teacher = await centre.member('TEACHER')
    const asset = await admin.post('/assets', { name: 'Projector', tag: 'IT-1', notes: 'PIN 1234' })
    const { content: code } = (await admin.post(`/assets/${asset.id}/code`)).code
    const fault = { category: 'MAINTENANCE', subject: 'No picture', description: 'It hums.' }

    assert.equal((await admin.post('/scans', { code })).record.path, `/assets/${asset.id}`)
    assert.isNull((await teacher.post('/scans', { code })).record)
    assert.equal(refusal(await desk.send('POST', '/card-scans', { code })), '409 NOT_A_CARD code')

    const ticket = await teacher.post('/tickets', { ...fault, assetCode: code })
    await admin.post('/tickets', { ...fault, category: 'COMPLAINTS', assetId: asset.id })
    assert.equal((await admin.get(`/tickets/${ticket.id}`)).assetId, asset.id)
    assert.deepEqual(await teacher.post('/asset-scans', { code }), {
      ...{ name: 'Projector', kind: 'EQUIPMENT', tag: 'IT-1', location: null },
      ...{ condition: 'GOOD', archived: false, openTickets: 1 },
    })

    await admin.delete(`/assets/${asset.id}/code`)
    const again = await teacher.send('POST', '/tickets', { ...fault, assetCode: code })
    assert.equal(refusal(again), '409 CODE_REVOKED assetCode')
    assert.lengthOf(await teacher.get('/tickets'), 1)
  })
})
