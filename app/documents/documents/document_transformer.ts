import { BaseTransformer } from '@adonisjs/core/transformers'
import { nameSql, type Person, person } from '#core'
import { currentActor, enumValue, type FileData, fileData, type Query } from '#shared'
import type DocumentVersion from '../versions/document_version.js'
import type Document from './document.js'
import type { About } from './document.js'
import { abilitiesOver, type DocumentAbilities, withKeeping } from './document_policy.js'

export type VersionData = Pick<FileData, 'name' | 'kind' | 'size'> & {
  id: string
  number: number
  /** None if the file can only be downloaded. */
  pageCount: number
  annotated: boolean
  createdAt: string
}

export type DocumentData = {
  id: string
  title: string
  studentId: string | null
  sessionId: string | null
  ticketId: string | null
  assetId: string | null
  /** `startsAt` is for a session. */
  about: { type: Uppercase<About>; id: string; name: string; startsAt: string | null } | null
  shared: boolean
  shareable: boolean
  archived: boolean
  author: Person | null
  latest: VersionData
  createdAt: string
  version: number
  can: DocumentAbilities
}

/** Whoever reaches a document reaches the record that it is attached to. */
export const ABOUT_NAME = `trim(coalesce(
  ${nameSql('documents.student_id')},
  (select cohorts.name from sessions join cohorts on cohorts.id = sessions.cohort_id
   where sessions.id = documents.session_id),
  (select subject from tickets where tickets.id = documents.ticket_id),
  (select name from assets where assets.id = documents.asset_id)))`

const ANNOTATED = `exists (select 1 from document_pages
  where centre_id = document_versions.centre_id and version_id = document_versions.id
    and jsonb_array_length(annotations -> 'all') > 0)`

export function withVersionDetails(
  query: Pick<Query<typeof DocumentVersion>, 'select' | 'preload' | 'client'>
): void {
  query.select('document_versions.*', query.client.raw(`${ANNOTATED} as annotated`))
  query.preload('file')
}

export function withDocumentDetails(query: Query<typeof Document>): Query<typeof Document> {
  const { client } = query
  return withKeeping(query, currentActor())
    .select('documents.*', client.raw(`${ABOUT_NAME} as "aboutName"`))
    .select(
      client.raw('(select starts_at from sessions where id = documents.session_id) as "aboutAt"')
    )
    .preload('author')
    .preload('latest', withVersionDetails)
}

export function versionData(version: DocumentVersion): VersionData {
  const { name, kind, size } = fileData(version.file)
  const { id, number, pageCount, createdAt, $extras } = version
  return {
    id,
    number,
    name,
    kind,
    size,
    pageCount,
    annotated: $extras.annotated,
    createdAt: createdAt.toISOString(),
  }
}

export default class DocumentTransformer extends BaseTransformer<Document> {
  toObject(): DocumentData {
    const document = this.resource
    const { about: type, $extras } = document

    return {
      ...this.pick(document, ['id', 'title', 'studentId', 'sessionId', 'ticketId', 'assetId']),
      ...this.pick(document, ['shared', 'version']),
      about: type
        ? {
            type: enumValue(type),
            id: document[`${type}Id`]!,
            name: $extras.aboutName,
            startsAt: $extras.aboutAt?.toISOString() ?? null,
          }
        : null,
      shareable: document.isShareable,
      archived: document.archivedAt !== null,
      author: person(document.author),
      latest: versionData(document.latest),
      createdAt: document.createdAt.toISOString(),
      can: abilitiesOver(currentActor(), document),
    }
  }
}
