import { nameSql, type Person, person } from '#core'
import { currentActor, findReachable, signedFileUrl, sql } from '#shared'
import DocumentVersion from '../versions/document_version.js'
import type Document from './document.js'
import { reachableDocuments } from './document_policy.js'
import DocumentTransformer, {
  type DocumentData,
  type VersionData,
  versionData,
  withDocumentDetails,
  withVersionDetails,
} from './document_transformer.js'

export type DocumentChange = {
  id: string
  /** The audit log's verb: `created`, `version_added`, `annotated`, `shared` and so on. */
  verb: string
  by: string | null
  createdAt: string
  values: {
    title?: string
    shared?: boolean
    latestNumber?: number
    number?: number
    page?: number
  }
}

export type DocumentDetail = DocumentData & {
  /** Opens the latest version as it was uploaded, for a few minutes. */
  url: string
  /** Newest first. These two are for the staff who keep the document, and empty for others. */
  versions: (VersionData & { note: string | null; author: Person | null })[]
  changes: DocumentChange[]
}

const MOST_CHANGES = 100

export function findDocument(id: string): Promise<Document> {
  return findReachable(withDocumentDetails(reachableDocuments(currentActor())), id)
}

export async function detailOf(document: Document): Promise<DocumentDetail> {
  const { isKept } = document
  return {
    ...new DocumentTransformer(document).toObject(),
    url: signedFileUrl(document.latest.file),
    versions: isKept ? await versionsOf(document) : [],
    changes: isKept ? await changesOf(document) : [],
  }
}

async function versionsOf({ id }: Document): Promise<DocumentDetail['versions']> {
  const query = DocumentVersion.query().where('documentId', id).preload('author')
  withVersionDetails(query)
  const versions = await query.orderBy('number', 'desc')
  return versions.map((each) => ({
    ...versionData(each),
    note: each.note,
    author: person(each.author),
  }))
}

async function changesOf({ id }: Document): Promise<DocumentChange[]> {
  type Row = {
    id: string
    action: string
    by: string | null
    at: Date
    after: DocumentChange['values'] | null
  }
  const rows = await sql<Row>(
    `select id, action, trim(${nameSql('audit_events.actor_id')}) as by, created_at as at, after
     from audit_events where centre_id = :centreId and entity_id = :id and entity_type = 'document'
     order by created_at desc, id desc limit ${MOST_CHANGES}`,
    { id }
  )
  return rows.map(({ action, at, after, ...row }) => {
    const { title, shared, latestNumber, number, page } = after ?? {}
    const values = { title, shared, latestNumber, number, page }
    return { ...row, verb: action.replace('document.', ''), createdAt: at.toISOString(), values }
  })
}
