import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { parse } from 'node:path'
import type { HttpContext } from '@adonisjs/core/http'
import drive from '@adonisjs/drive/services/main'
import { v7 as uuid } from 'uuid'
import config from '#config/files'
import { lockInCentre } from '../database/sql.js'
import { transaction } from '../database/transaction.js'
import { invalid } from '../http/refusals.js'
import { currentCentre } from '../tenancy/current_centre.js'
import { cleanImage } from './clean_image.js'
import { type FileKind, isImage, isMedia, judgeFile } from './judge_file.js'
import { requireAtMost, requireRoom } from './limits.js'
import StoredFile from './stored_file.js'

export type Upload = { path: string; name: string; field: string }

/** A file that the server made itself. */
export type MadeFile = { bytes: Buffer; name: string; field: string }

export type FileRules = {
  accepts: FileKind[]
  /** The person whom the file is about. Their export includes it, and their erasure deletes it. */
  subjectId?: string
  largestBytes?: number
  /** A picture is scaled down until neither side has more pixels than this. */
  longestSide?: number
  /** A picture for rich text, which is kept for as long as some text shows it. */
  inText?: boolean
}

/** The one file in a multipart field. */
export function uploadIn({ request }: HttpContext, field = 'file'): Upload {
  const [file, ...others] = request.files(field)
  if (!file?.tmpPath || others.length > 0) throw invalid(field, 'Choose one file.')
  return { path: file.tmpPath, name: file.clientName, field }
}

/** Joins any open transaction. If that rolls back, `sweepFiles` removes the bytes later. */
export async function storeFile(upload: Upload | MadeFile, rules: FileRules): Promise<StoredFile> {
  const { field } = upload
  const source = 'bytes' in upload ? upload.bytes : upload.path
  const sent = typeof source === 'string' ? (await stat(source)).size : source.length
  requireAtMost(sent, rules.largestBytes ?? config.largestMediaBytes, field)

  const { mime, ext } = await judgeFile(source, rules.accepts, field)
  if (!isMedia(mime)) requireAtMost(sent, rules.largestBytes ?? config.largestBytes, field)
  const content = isImage(mime) ? await cleanImage(source, field, rules.longestSide) : source
  const size = typeof content === 'string' ? sent : content.length
  await requireRoom(size, field)

  const file = new StoredFile().merge({
    id: uuid(),
    centreId: currentCentre().id,
    subjectId: rules.subjectId ?? null,
    name: `${stemOf(upload.name)}.${ext}`,
    contentType: mime,
    size,
    inText: rules.inText ?? false,
  })
  const options = { contentType: mime, contentLength: size }
  if (typeof content !== 'string') await drive.use().put(file.key, content, options)
  else await drive.use().putStream(file.key, createReadStream(content), options)

  try {
    return await transaction(async () => {
      await lockInCentre('file quota')
      await requireRoom(size, field)
      return file.save()
    })
  } catch (error) {
    await drive.use().delete(file.key)
    throw error
  }
}

/** Safe in a header and in a zip: no folders, and no control or direction characters. */
function stemOf(name: string): string {
  const stem = parse(name.replaceAll('\\', '/')).name.replaceAll(/[\p{Cc}\p{Bidi_Control}]/gu, '')
  return stem.slice(0, 150).toWellFormed().trim() || 'file'
}
