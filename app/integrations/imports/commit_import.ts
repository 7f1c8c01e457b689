import logger from '@adonisjs/core/services/logger'
import { User } from '#core'
import {
  asRefusal,
  can,
  currentActor,
  forbidden,
  listener,
  publish,
  sql,
  transaction,
  withContext,
} from '#shared'
import Import from './import.js'
import { applyImport, KINDS, previewUploads, requireCommittable } from './run_import.js'
import { deleteUploads, withUploads } from './uploads.js'

/** Hands a draft to the worker. Does nothing if that has been done already. */
export function startImport(found: Import, skipProblems: boolean): Promise<Import> {
  return transaction(async () => {
    const record = await found.locked()
    if (record.status === 'RUNNING' || record.status === 'DONE') return record
    record.requireDraft()

    const options = { ...record.options, skipProblems }
    requireCommittable(await previewUploads(record, options), options)

    publish('import.started', { importId: record.id })
    return record
      .merge({ status: 'RUNNING', options, progress: 0, failure: null, userId: currentActor().id })
      .saveAs('started')
  })
}

/**
 * The import has a transaction of its own, so that a failure can be rolled back and still be told.
 * Its status makes a repeat harmless.
 */
export const commitStartedImport = listener('imports.commit', 'import.started', ({ importId }) =>
  outsideTransaction(async () => {
    const record = await Import.findOrFail(importId)
    if (record.status === 'RUNNING')
      await commit(record).catch((error: unknown) => fail(record, error))

    await record.refresh()
    if (record.status === 'DONE') await deleteUploads(record)
  })
)

async function commit(record: Import): Promise<void> {
  const actor = record.userId ? await User.find(record.userId) : null
  if (!actor?.isActive || !can(actor, KINDS[record.kind].needs)) {
    throw forbidden('The person who started this import is no longer allowed to.')
  }

  // Written outside the import's transaction, where others can see it.
  const report = (progress: number): Promise<unknown> =>
    outsideTransaction(() =>
      sql('update imports set progress = :progress where centre_id = :centreId and id = :id', {
        id: record.id,
        progress,
      })
    )
  await withContext({ actor }, () =>
    withUploads(record, (files) => applyImport(record, files, report))
  )
}

async function fail(found: Import, error: unknown): Promise<void> {
  const refusal = asRefusal(error)
  if (refusal?.status === 503) throw error
  if (!refusal) logger.error({ err: error, importId: found.id }, 'an import failed')

  const record = await Import.findOrFail(found.id)
  const failure = refusal?.message ?? 'Something went wrong on our side. Try again.'
  if (record.status === 'RUNNING')
    await record.merge({ status: 'DRAFT', progress: 0, failure }).saveAs('failed')
}

function outsideTransaction<T>(work: () => PromiseLike<T>): Promise<T> {
  return withContext({ unit: undefined }, work)
}
