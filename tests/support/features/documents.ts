import { systemSql } from '#shared'
import { formWith } from '../files.js'
import { aPdfOf } from '../sample_pdfs.js'

export const permissions = `
  #                             admin sup fin teach parent student  IT recep assess vendor

  # Staff keep documents on the records that they reach. Families read what is shared, guardians
  # can send their own, and other staff read what is shared on a ticket that they raised
  documents.read                  *    *   o    a     c      o      o    o     a      -
  documents.create                *    *   -    a     c      -      -    -     a      -
  documents.manage                *    *   -    a     -      -      -    -     a      -
`

export const goodValues = { annotations: [] }

export const neverAStudent = ['documents.author_id', 'document_versions.author_id']

export async function busyChild({ admin, child, parent, name }) {
  // Made only where files are in a bucket, and these tests keep theirs on disk.
  await systemSql(
    `insert into direct_uploads (id, centre_id, user_id, size)
     select gen_random_uuid(), centre_id, id, 1 from users where id = :id`,
    { id: child.id }
  )

  const words = { category: 'GENERAL', subject: 'Forms', description: 'Please send them' }
  const ticket = await parent.post('/tickets', { ...words, studentId: child.id })

  for (const about of [{ studentId: child.id }, { ticketId: ticket.id }]) {
    const form = formWith(await aPdfOf([{ text: 'A report' }]), `${name}.pdf`)
    for (const [key, value] of Object.entries({ ...about, shared: 'true' })) form.set(key, value)
    const { latest } = await admin.post('/documents', form)
    await admin.put(`/document-versions/${latest.id}/annotations`, {
      page: 1,
      annotations: [{ kind: 'TEXT', colour: '#000000', size: 28, points: [0, 0], text: name }],
    })
  }
}
