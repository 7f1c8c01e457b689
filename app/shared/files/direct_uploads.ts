import { createWriteStream } from 'node:fs'
import { readFile } from 'node:fs/promises'
import type { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { MultipartFile } from '@adonisjs/core/bodyparser'
import drive from '@adonisjs/drive/services/main'
import { v7 as uuid } from 'uuid'
import { isBucket } from '#config/drive'
import config from '#config/files'
import { lockInCentre, sql } from '../database/sql.js'
import { transaction } from '../database/transaction.js'
import { type Refusal, refusedAt } from '../http/refusals.js'
import type { RouteRule } from '../http/routes.js'
import { currentActor, currentCentre } from '../tenancy/current_centre.js'
import { isId } from '../validation/fields.js'
import { requireSendable, storageUse } from './limits.js'

/** A multipart file of this type holds the id of a direct upload, and stands for its bytes. */
export const STAND_IN_TYPE = 'application/vnd.aetherlearn.upload'

const MOST_WAITING = 30

/** `PUT` the file to `url`, then send `id` in its place. */
export type UploadTarget = { id: string; url: string }

export function uploadsFolder(): string {
  return `${currentCentre().id}/uploads`
}

/** For each size, where to put that file, or `null` if it should be sent through the server. */
export function offerTargets(sizes: number[]): Promise<(UploadTarget | null)[]> {
  return transaction(async () => {
    await lockInCentre('direct uploads')
    const targets = []
    for (const size of sizes) targets.push((await mayGoDirect(size)) ? await offer(size) : null)
    return targets
  })
}

/** What waits in the bucket is bounded too, so abandoned uploads can neither fill it nor block others. */
async function mayGoDirect(size: number): Promise<boolean> {
  if (size <= config.directFromBytes || !isBucket(drive.use())) return false

  const [waiting] = await sql<{ bytes: number; own: number }>(
    `select coalesce(sum(size), 0)::bigint as bytes, count(*) filter (where user_id = :userId)::int as own
     from direct_uploads where centre_id = :centreId`,
    { userId: currentActor().id }
  )
  const { usedBytes, quotaBytes } = await storageUse()
  return waiting!.own < MOST_WAITING && usedBytes + waiting!.bytes + size <= quotaBytes
}

async function offer(size: number): Promise<UploadTarget> {
  const id = uuid()
  await sql(
    'insert into direct_uploads (id, centre_id, user_id, size) values (:id, :centreId, :userId, :size)',
    { id, userId: currentActor().id, size }
  )
  // The length is signed, so the bucket takes no other.
  const options = { expiresIn: config.uploadLinkSeconds, ContentLength: size }
  return { id, url: await drive.use().getSignedUploadUrl(`${uploadsFolder()}/${id}`, options) }
}

/**
 * Replaces each stand-in with the bytes from the bucket, so that they are judged, cleaned and
 * stored like any other upload. Nothing is ever served from where the sender could write.
 */
export async function collectDirectUploads(rule: RouteRule, files: MultipartFile[]): Promise<void> {
  const standIns = files.filter(({ headers }) => headers['content-type'] === STAND_IN_TYPE)
  if (standIns.length === 0) return

  const keys = new Map<MultipartFile, string>()
  try {
    for (const file of standIns) {
      const { id, size } = await redeem(file)
      keys.set(file, `${uploadsFolder()}/${id}`)
      file.size = size
    }
    await requireSendable(
      rule,
      files.reduce((sum, { size }) => sum + size, 0)
    )
    for (const [file, key] of keys) await fetchInto(file, key)
  } finally {
    for (const key of keys.values()) await drive.use().delete(key)
  }
}

/** An id serves once, and only the user who asked for it. */
async function redeem(file: MultipartFile): Promise<{ id: string; size: number }> {
  const id = file.tmpPath && file.size < 100 ? await readFile(file.tmpPath, 'utf8') : ''
  const [offered] = isId(id)
    ? await sql<{ id: string; size: number }>(
        `delete from direct_uploads where centre_id = :centreId and id = :id and user_id = :userId
         returning id, size`,
        { id, userId: currentActor().id }
      )
    : []
  if (!offered) throw incomplete(file)
  return offered
}

async function fetchInto(file: MultipartFile, key: string): Promise<void> {
  if (!(await drive.use().exists(key))) throw incomplete(file)

  // Counted as it is read: not every service checks the signed length.
  async function* exactly(source: Readable): AsyncGenerator<Buffer> {
    let size = 0
    for await (const chunk of source as AsyncIterable<Buffer>) {
      size += chunk.length
      if (size > file.size) break
      yield chunk
    }
    if (size !== file.size) throw incomplete(file)
  }
  await pipeline(exactly(await drive.use().getStream(key)), createWriteStream(file.tmpPath!))
}

function incomplete({ fieldName: field }: MultipartFile): Refusal {
  const message = 'The file did not arrive whole. Send it again.'
  return refusedAt(field, 422, 'UPLOAD_INCOMPLETE', message)
}
