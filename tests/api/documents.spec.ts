import { test } from '@japa/runner'
import sharp from 'sharp'
import { linkGuardian } from '#core'
import { deliverWaiting, openPdf, sql, storageUse } from '#shared'
import { ApiClient, refusal } from '../support/api_client.js'
import { aSessionWithOneStudent } from '../support/centres.js'
import { addDocument, documentForm, TICK } from '../support/documents.js'
import { aPicture } from '../support/files.js'
import { listening } from '../support/live.js'
import { aPdfOf, colourAt } from '../support/sample_pdfs.js'

let centre, admin, student, parent, teacher, session

async function setUp() {
  ;({ centre, student, parent, teacher, session } = await aSessionWithOneStudent())
  admin = centre.admin
}

/** The names of those who can open it. Each way of reaching it must agree. */
async function readersOf({ id, latest }, members) {
  const readers = []
  for (const [name, member] of Object.entries(members)) {
    const parts = ['file', 'thumbnail', 'picture', 'annotations', 'annotated-copy']
    const paths = [
      `/documents/${id}`,
      ...parts.map((part) => `/document-versions/${latest.id}/${part}`),
    ]
    const answers = await Promise.all(paths.map((path) => member.send('GET', path)))
    const listed = (await member.send('GET', `/documents?id=${id}`)).data?.length === 1
    const opened = new Set([listed, ...answers.map(({ status }) => status === 200)])
    if (opened.size > 1)
      throw new Error(`${name}: ${listed} ${answers.map(({ status }) => status)}`)
    if (listed) readers.push(name)
  }
  return readers
}

async function toldOf({ id }, member) {
  await deliverWaiting(centre.centre.id)
  return (await member.get('/notifications'))
    .filter(({ link }) => link?.endsWith(id))
    .map(({ title }) => title)
}

const annotate = (member, { latest }, body = {}) =>
  member.send('PUT', `/document-versions/${latest.id}/annotations`, {
    page: 1,
    annotations: [TICK],
    ...body,
  })

const usedBytes = async () => (await centre.run(storageUse)).usedBytes

test.group('A document', (group) => {
  group.setup(setUp)

  test('opens by a signed link, and has a thumbnail and a picture of each page', async ({
    assert,
  }) => {
    const bytes = await aPdfOf([{}, { turn: 90 }])
    const { id, title, shared, latest } = await addDocument(teacher, {
      bytes,
      studentId: student.id,
    })
    assert.deepEqual([title, shared, latest.pageCount], ['Report', false, 2])

    const { url } = await teacher.get(`/documents/${id}`)
    assert.deepEqual((await new ApiClient().send('GET', url.replace('/api/v1', ''))).bytes, bytes)

    const sizeOf = async (part) => {
      const answer = await teacher.send('GET', `/document-versions/${latest.id}/${part}`)
      const { width, height } = await sharp(answer.bytes).metadata()
      return [width, height]
    }
    assert.deepEqual(await sizeOf('thumbnail'), [213, 320])
    assert.deepEqual(await sizeOf('picture?page=2'), [2000, 1333])
    const beyond = await teacher.send('GET', `/document-versions/${latest.id}/picture?page=3`)
    assert.equal(refusal(beyond), '422 VALIDATION_FAILED page')
  })

  test('that needs a password or is damaged is kept, to be downloaded', async ({ assert }) => {
    for (const bytes of [
      await aPdfOf([{}], { userPassword: 'x' }),
      Buffer.from('%PDF-1.7\ncut short'),
    ]) {
      const document = await addDocument(admin, { bytes })
      const part = (name) => admin.send('GET', `/document-versions/${document.latest.id}/${name}`)

      assert.equal(document.latest.pageCount, 0)
      assert.deepEqual((await part('file')).bytes, bytes)
      assert.equal(refusal(await part('picture')), '409 NO_PAGES')
      assert.equal(refusal(await annotate(admin, document)), '422 VALIDATION_FAILED page')
    }
  })

  test('is refused, and nothing is stored, if it is a web page or has no proper home', async ({
    assert,
  }) => {
    const before = await usedBytes()
    const stranger = await centre.member('STUDENT')
    const asset = await admin.post('/assets', { name: 'Laptop' })
    const sent = async (member, values) =>
      refusal(await member.send('POST', '/documents', await documentForm(values)))

    assert.equal(
      await sent(admin, { bytes: '<svg onload="alert(1)"/>' }),
      '422 VALIDATION_FAILED file'
    )
    assert.equal(
      await sent(admin, { studentId: student.id, sessionId: session.id }),
      '422 VALIDATION_FAILED sessionId'
    )
    assert.equal(
      await sent(admin, { assetId: asset.id, shared: true }),
      '422 VALIDATION_FAILED shared'
    )
    assert.equal(await sent(admin, { studentId: teacher.id }), '404 NOT_FOUND studentId')
    assert.equal(await sent(teacher, { studentId: stranger.id }), '404 NOT_FOUND studentId')
    assert.equal(await sent(teacher, { assetId: asset.id }), '404 NOT_FOUND assetId')
    assert.equal(await sent(parent, { sessionId: session.id }), '403 FORBIDDEN sessionId')
    assert.equal(await usedBytes(), before)
  })

  test('keeps its versions, and says who changed what', async ({ assert }) => {
    const first = await addDocument(teacher, { studentId: student.id })
    await annotate(teacher, first)
    await annotate(teacher, first, { annotations: [TICK, TICK] })
    await admin.patch(`/documents/${first.id}`, { title: 'Spring report', shared: true })
    const bytes = await aPicture().png().toBuffer()
    const second = await admin.post(
      `/documents/${first.id}/versions`,
      await documentForm({ bytes, note: 'Signed' })
    )

    assert.deepEqual(
      second.versions.map((each) => [
        each.number,
        each.kind,
        each.note,
        each.author.id,
        each.annotated,
      ]),
      [
        [2, 'IMAGE', 'Signed', admin.id, false],
        [1, 'PDF', null, teacher.id, true],
      ]
    )
    assert.deepEqual(
      second.changes.map(({ by, verb }) => `${by} ${verb}`),
      [
        ...['version_added', 'shared', 'renamed'].map((verb) => `center_admin Test ${verb}`),
        ...['annotated', 'created'].map((verb) => `teacher Test ${verb}`),
      ]
    )
    assert.equal(refusal(await annotate(teacher, first)), '409 VERSION_REPLACED')

    const seen = await parent.get(`/documents/${first.id}`)
    assert.deepEqual([seen.latest.number, seen.versions, seen.changes], [2, [], []])
    assert.equal(
      (await parent.send('GET', `/document-versions/${first.latest.id}/file`)).status,
      404
    )
    assert.sameMembers(await toldOf(first, parent), [
      'New document: Spring report',
      'Updated document: Spring report',
    ])
  })

  test('numbers versions that arrive together, and keeps the text of the last', async ({
    assert,
  }) => {
    const { id } = await addDocument(admin)
    const add = async (text) =>
      admin.post(
        `/documents/${id}/versions`,
        await documentForm({ bytes: await aPdfOf([{ text }]), note: text })
      )
    await Promise.all(['Apples', 'Pears', 'Plums'].map(add))
    await deliverWaiting(centre.centre.id)

    const { versions } = await admin.get(`/documents/${id}`)
    const texts = await centre.run(() =>
      sql('select text from document_texts where centre_id = :centreId and document_id = :id', {
        id,
      })
    )
    assert.deepEqual(
      versions.map(({ number }) => number),
      [4, 3, 2, 1]
    )
    assert.deepEqual(texts, [{ text: versions[0].note }])
  })

  test('is annotated on any page without its original changing', async ({ assert }) => {
    const bytes = await aPdfOf([{}, {}])
    const document = await addDocument(teacher, { bytes, studentId: student.id, shared: true })
    const part = (name) => parent.send('GET', `/document-versions/${document.latest.id}/${name}`)

    assert.equal((await annotate(teacher, document, { page: 2, version: 0 })).data.version, 1)
    assert.equal(
      refusal(await annotate(admin, document, { page: 2, version: 0, annotations: [] })),
      '409 STALE_VERSION'
    )
    assert.equal((await annotate(parent, document)).status, 403)
    for (const wrong of [{ points: [1, 2, 3] }, { colour: 'url(x)' }, { kind: 'TEXT' }]) {
      assert.equal(
        (await annotate(teacher, document, { annotations: [{ ...TICK, ...wrong }] })).status,
        422
      )
    }

    assert.deepEqual((await part('annotations')).data, [
      { page: 2, annotations: [TICK], version: 1 },
    ])
    assert.deepEqual((await part('file')).bytes, bytes)
    const copy = await openPdf((await part('annotated-copy')).bytes)
    const inkOn = async (page) =>
      colourAt(await copy.image(page, { longestSide: 600 }), 0.3, 0.2 / 1.5)
    assert.deepEqual(
      [await inkOn(1), await inkOn(2)],
      [
        [255, 255, 255],
        [0, 0, 255],
      ]
    )
  })

  test('is archived, restored, and at last deleted with its files', async ({ assert }) => {
    const before = await usedBytes()
    const document = await addDocument(teacher, { studentId: student.id, shared: true })
    const path = `/documents/${document.id}`
    assert.equal(refusal(await admin.send('POST', `${path}/purge`)), '409 DOCUMENT_IN_USE')

    await teacher.delete(path)
    assert.equal((await parent.send('GET', path)).status, 404)
    assert.equal(refusal(await annotate(teacher, document)), '409 DOCUMENT_ARCHIVED')
    await teacher.patch(path, { archived: false })
    assert.deepEqual(await readersOf(document, { parent }), ['parent'])

    await teacher.delete(path)
    assert.equal((await teacher.send('POST', `${path}/purge`)).status, 403)
    await admin.post(`${path}/purge`)
    assert.equal((await admin.send('GET', path)).status, 404)
    assert.equal(await usedBytes(), before)
  })
})

test.group('Who sees a document', (group) => {
  let everyone
  group.setup(async () => {
    await setUp()
    const other = await centre.family()
    const { teacher: otherTeacher } = await centre.cohort([other.student], { name: 'Other' })
    const teachingParent = await centre.member('TEACHER')
    await centre.run(() => linkGuardian(student.user, teachingParent.user))
    everyone = {
      ...{ admin, teacher, parent, student, teachingParent, otherTeacher },
      otherParent: other.parent,
      reception: await centre.member('RECEPTIONIST'),
    }
  })

  test('on a student or a session: its staff, and its families once it is shared', async ({
    assert,
  }) => {
    for (const about of [{ studentId: student.id }, { sessionId: session.id }]) {
      const document = await addDocument(admin, about)
      const share = (member, shared) =>
        member.send('PATCH', `/documents/${document.id}`, { shared })
      assert.deepEqual(await readersOf(document, everyone), ['admin', 'teacher'])
      assert.isEmpty(await toldOf(document, parent))
      assert.equal((await share(teacher, true)).status, 403)

      await share(admin, true)
      assert.deepEqual(await readersOf(document, everyone), [
        'admin',
        'teacher',
        'parent',
        'student',
        'teachingParent',
      ])
      assert.lengthOf(await toldOf(document, parent), 1)
      assert.equal((await annotate(everyone.teachingParent, document)).status, 403)
      assert.lengthOf(
        await parent.get(`/documents?forStudentId=${student.id}&id=${document.id}`),
        1
      )

      const screen = await listening(parent)
      await share(admin, false)
      await screen.hears('documents.read').finally(screen.close)
      assert.isEmpty(await readersOf(document, { parent, student }))
    }
  })

  test('on an asset, or on nothing: the office, and whoever added it', async ({ assert }) => {
    const { id: assetId } = await admin.post('/assets', { name: 'Printer' })
    assert.deepEqual(await readersOf(await addDocument(admin, { assetId }), everyone), ['admin'])
    assert.deepEqual(await readersOf(await addDocument(teacher), everyone), ['admin', 'teacher'])
  })

  test('that a guardian sent: the family and the staff, until it is taken back', async ({
    assert,
  }) => {
    const document = await addDocument(parent, { studentId: student.id, shared: false })
    assert.deepEqual(await readersOf(document, { teacher, parent }), ['teacher', 'parent'])
    assert.deepEqual(await toldOf(document, admin), ['A family sent a document: Report'])

    assert.equal(
      (await everyone.teachingParent.send('DELETE', `/documents/${document.id}`)).status,
      403
    )
    await parent.delete(`/documents/${document.id}`)
    assert.isEmpty(await readersOf(document, { parent }))
  })

  test('on a ticket: its handlers, and its requester once it is shared', async ({ assert }) => {
    const words = { category: 'GENERAL', subject: 'Forms', description: 'Please' }
    const supervisor = await centre.member('CENTER_SUPERVISOR')

    for (const requester of [parent, teacher, everyone.reception, supervisor]) {
      const { id: ticketId } = await requester.post('/tickets', words)
      const document = await addDocument(admin, { ticketId })
      const people = { admin, requester, coGuardian: everyone.teachingParent }
      assert.deepEqual(await readersOf(document, people), ['admin'])

      await admin.patch(`/documents/${document.id}`, { shared: true })
      assert.deepEqual(await readersOf(document, people), ['admin', 'requester'])
      assert.lengthOf(await toldOf(document, requester), 1)
      assert.equal((await annotate(requester, document)).status, 403)
    }
  })

  test('on a complaint: never the person it concerns, even in the audit log', async ({
    assert,
  }) => {
    const accused = await centre.member('CENTER_ADMIN')
    const ticket = await parent.post('/tickets', {
      category: 'COMPLAINTS',
      subject: 'Rude',
      description: 'Very',
    })
    await admin.patch(`/tickets/${ticket.id}`, { concernsId: accused.id })
    const document = await addDocument(admin, {
      ticketId: ticket.id,
      name: 'Witness.pdf',
      shared: true,
    })
    await annotate(admin, document)

    assert.deepEqual(await readersOf(document, { admin, accused }), ['admin'])
    assert.include((await admin.send('GET', '/audit-events?perPage=50')).text, 'Witness')
    assert.notInclude((await accused.send('GET', '/audit-events?perPage=50')).text, 'Witness')
  })
})
