import { conflict, deleteStoredFile, invalid, now, StoredFile, transaction } from '#shared'
import DocumentVersion from '../versions/document_version.js'
import { announceShared, refreshScreens } from './announce.js'
import type Document from './document.js'

type Changes = { title?: string; shared?: boolean; archived?: boolean; version?: number }

export function requireShareable({ shared, isShareable }: Document): void {
  if (!shared || isShareable) return
  throw invalid('shared', 'Only a document on a student, a session or a ticket can be shared.')
}

/** Each kind of change is saved under its own name, so that the history says what was done. */
export function changeDocument(found: Document, changes: Changes): Promise<void> {
  const { title, shared, archived, version } = changes

  return transaction(async () => {
    const document = await found.locked(version)
    if (archived === false) await document.merge({ archivedAt: null }).saveAs('restored')
    if (title !== undefined || shared !== undefined) document.requireInUse()
    await document.merge({ title }).saveAs('renamed')

    if (shared !== undefined && shared !== document.shared) {
      // While it is still shared, so that a family's open screen loses it.
      if (!shared) await refreshScreens(document)
      requireShareable(document.merge({ shared }))
      await document.saveAs(shared ? 'shared' : 'unshared')
      if (shared && !archived) await announceShared(document)
    }
    if (archived && !document.archivedAt) {
      await document.merge({ archivedAt: now() }).saveAs('archived')
    }
    await refreshScreens(document)
  })
}

/** Deletes every version, and frees the space. */
export function purgeDocument(found: Document): Promise<void> {
  return transaction(async () => {
    const document = await found.locked()
    if (!document.archivedAt) throw conflict('DOCUMENT_IN_USE', 'Archive this document first.')

    const versions = await DocumentVersion.query().where('documentId', document.id)
    const fileIds = versions.flatMap(({ fileId, thumbnailId }) =>
      [fileId, thumbnailId ?? []].flat()
    )
    await document.delete()
    for (const file of await StoredFile.query().whereIn('id', fileIds)) await deleteStoredFile(file)
  })
}
