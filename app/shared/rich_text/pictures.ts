import { sql, systemSql } from '../database/sql.js'
import { deleteStoredFile } from '../files/delete_file.js'
import { storeFile, type Upload } from '../files/store_file.js'
import StoredFile from '../files/stored_file.js'
import { now } from '../time/calendar.js'

/** Time enough to finish and save whatever a picture was put into. */
const GRACE_MS = 7 * 86_400_000

/** Rich text shows it as `<img data-file="id">`. */
export function storePicture(upload: Upload): Promise<StoredFile> {
  return storeFile(upload, { accepts: ['IMAGE'], longestSide: 2000, inText: true })
}

/**
 * Deletes the pictures that no text shows. It reads every text and JSON column, since a list of
 * the columns to read would lose pictures on the day that someone forgot to add to it.
 */
export async function sweepPictures(): Promise<void> {
  const settled = new Date(now().getTime() - GRACE_MS)
  const pictures = await StoredFile.query().where('inText', true).where('createdAt', '<', settled)
  if (pictures.length === 0) return

  const shown = await picturesShown()
  for (const picture of pictures) if (!shown.has(picture.id)) await deleteStoredFile(picture)
}

async function picturesShown(): Promise<Set<string>> {
  const tables = await systemSql<{ name: string; columns: string }>(
    `select quote_ident(table_name) as name, string_agg(quote_ident(column_name), ', ') as columns
     from information_schema.columns
     where table_schema = current_schema() and table_name not like 'audit_events%'
       and data_type in ('text', 'jsonb', 'json', 'ARRAY')
       and table_name in (select table_name from information_schema.columns
                          where table_schema = current_schema() and column_name = 'centre_id')
     group by table_name`
  )
  // One statement, so that text which moves between tables meanwhile is still seen.
  const texts = tables.map(
    ({ name, columns }) => `select concat(${columns}) from ${name} where centre_id = :centreId`
  )
  const rows = await sql<{ id: string }>(
    `select distinct (regexp_matches(words, :pattern, 'g'))[1] as id
     from (${texts.join(' union all ')}) as texts (words) where words like '%data-file=%'`,
    { pattern: String.raw`data-file=\\*"([0-9a-f-]{36})` }
  )
  return new Set(rows.map(({ id }) => id))
}
