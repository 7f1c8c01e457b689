import type { HttpContext } from '@adonisjs/core/http'
import { deleteStoredFile, invalid, storeFile, StoredFile, transaction, type Upload } from '#shared'
import type Homework from './homework.js'
import HomeworkFile from './homework_file.js'

const MOST_FILES = 12
const LARGEST_BYTES = 20 * 1024 * 1024
/** Enough to read handwriting on a whole page. */
const LONGEST_SIDE = 2400

type Owner = { homeworkId: string } | { attemptId: string }

/** Several files come in one request, because a family has few uploads an hour. */
export function uploadsIn({ request }: HttpContext): Upload[] {
  const uploads = request
    .files('files')
    .flatMap(({ tmpPath, clientName }) =>
      tmpPath ? { path: tmpPath, name: clientName, field: 'files' } : []
    )
  if (uploads.length === 0) throw invalid('files', 'Choose at least one file.')
  return uploads
}

/** All or none, in a transaction that has locked the owner. */
export async function addFiles(owner: Owner, uploads: Upload[], subjectId?: string): Promise<void> {
  if ((await HomeworkFile.query().where(owner)).length + uploads.length > MOST_FILES)
    throw invalid('files', `There is room for ${MOST_FILES} files. Remove some, or choose fewer.`)

  for (const upload of uploads) {
    const file = await storeFile(upload, {
      accepts: 'homeworkId' in owner ? ['IMAGE', 'PDF', 'OFFICE'] : ['IMAGE', 'PDF'],
      subjectId,
      largestBytes: LARGEST_BYTES,
      longestSide: LONGEST_SIDE,
    })
    await HomeworkFile.create({ ...owner, fileId: file.id })
  }
}

export function attachFiles(found: Homework, uploads: Upload[]): Promise<void> {
  return transaction(async () => {
    const homework = await found.locked()
    homework.requireOpen()
    await addFiles({ homeworkId: homework.id }, uploads)
  })
}

/** A stored file goes with the last record that shows it. */
export function removeFiles(links: HomeworkFile[]): Promise<void> {
  return transaction(async () => {
    for (const link of links) await link.delete()
    const fileIds = links.map(({ fileId }) => fileId)
    const unused = await StoredFile.query()
      .whereIn('id', fileIds)
      .whereNotIn('id', HomeworkFile.query().select('fileId').whereIn('fileId', fileIds))
    for (const file of unused) await deleteStoredFile(file)
  })
}
