import { nameSql } from '#core'
import { column, enumValue, filter, List, reachableRecords } from '#shared'
import type Document from './document.js'
import { ABOUT } from './document.js'
import { sessionsOf } from './document_policy.js'
import DocumentTransformer, {
  ABOUT_NAME,
  type DocumentData,
  withDocumentDetails,
} from './document_transformer.js'

export const documentList = new List<typeof Document, DocumentData>({
  name: 'documents',
  transformer: DocumentTransformer,
  details: withDocumentDetails,
  filters: {
    id: filter.id('id'),
    studentId: filter.id('student_id'),
    sessionId: filter.id('session_id'),
    ticketId: filter.id('ticket_id'),
    assetId: filter.id('asset_id'),
    /** A student's own, and those of the sessions that they attend. */
    forStudentId: filter.id((query, id) =>
      query
        .whereExists(reachableRecords('student').where('id', id))
        .where((either) =>
          either.where('student_id', id).orWhereIn('session_id', sessionsOf(id, 'STUDENT'))
        )
    ),
    about: filter.oneOf(ABOUT.map(enumValue), (query, type) =>
      query.whereNotNull(`${type.toLowerCase()}_id`)
    ),
    shared: filter.flag('shared'),
    archived: filter.flag('archived_at is not null'),
  },
  defaultFilters: { archived: 'false' },
  sorts: { title: 'title', about: ABOUT_NAME },
  search: ['title', ABOUT_NAME, nameSql('documents.author_id')],
  columns: [
    column.text('Title', ({ title }) => title),
    column.choice('Attached to', ({ about }) => about?.type),
    column.text('Record', ({ about }) => about?.name),
    column.text('Seen by', ({ shared }) => (shared ? 'Staff and family' : 'Staff only')),
    column.text('File', ({ latest }) => latest.name),
    column.number('Version', ({ latest }) => latest.number),
    column.text('Added by', ({ author }) => author?.name),
    column.instant('Added', ({ createdAt }) => createdAt),
  ],
})
