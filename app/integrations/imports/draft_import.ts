import { afterCommit, currentActor, now, transaction } from '#shared'
import Import from './import.js'
import type { FileOnDisk, ImportKindName } from './import_kind.js'
import type { ImportChanges } from './import_validator.js'
import { nameOf, previewImport, previewUploads } from './run_import.js'
import { deleteUploads, storeUploads } from './uploads.js'

const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000

export async function draftImport(kind: ImportKindName, files: FileOnDisk[]): Promise<Import> {
  // Refuses what cannot be read at all, before anything is kept.
  await previewImport(kind, files, {})

  // The record comes first, so that the sweep knows of every file in storage.
  const fileNames = files.map(({ name }) => name)
  const record = new Import().merge({
    kind,
    name: nameOf(files),
    fileNames,
    userId: currentActor().id,
  })
  await record.saveAs('uploaded')
  try {
    await storeUploads(record, files)
  } catch (error) {
    await discardImport(record)
    throw error
  }
  return record
}

export function changeImport(
  found: Import,
  { version, ...changes }: ImportChanges
): Promise<Import> {
  return transaction(async () => {
    const record = await found.locked(version)
    record.requireDraft()
    const merged = Object.entries({ ...record.options, ...changes })
    const options = Object.fromEntries(merged.filter(([, value]) => value !== null))
    // Refuses choices with which the files could no longer be previewed.
    await previewUploads(record, options)
    return record.merge({ options, failure: null }).save()
  })
}

export function discardImport(found: Import): Promise<Import> {
  return transaction(async () => {
    const record = await found.locked()
    if (record.status === 'DISCARDED') return record
    record.requireDraft()

    afterCommit(() => deleteUploads(record))
    return record.merge({ status: 'DISCARDED' }).saveAs('discarded')
  })
}

/** Discards imports that nobody has touched for a day, and deletes any upload that was missed. */
export async function sweepImports(): Promise<void> {
  for (const found of await Import.query().whereRaw(`file_names <> '{}'`)) {
    await transaction(async () => {
      const record = await found.locked()
      if (record.status === 'DRAFT' || record.status === 'RUNNING') {
        if (now().getTime() - record.updatedAt.getTime() < ABANDONED_AFTER_MS) return
        await record.merge({ status: 'DISCARDED' }).saveAs('discarded')
      }
      await deleteUploads(record)
    })
  }
}
