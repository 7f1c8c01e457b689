import vine, { type VineString } from '@vinejs/vine'
import { conflict, refusedAt } from '#shared'
import Code from './code.js'
import { readToken } from './token.js'

/** Whatever a scanner read. A QR code holds at most 7,089 characters. */
export const scannedField = (): VineString => vine.string().maxLength(7089)

/** The code in use that a scan holds. Another centre's is as unknown as one never issued. */
export async function readCode(scanned: string, field = 'code'): Promise<Code> {
  if (readToken(scanned, 'page'))
    throw refusedAt(
      field,
      422,
      'WORKSHEET_CODE',
      'This is a worksheet. Upload it to its homework instead.'
    )
  const token = readToken(scanned, 'record')
  if (!token)
    throw refusedAt(field, 422, 'NOT_A_CODE', 'This is not a card or a label. Try scanning again.')

  const code = await Code.findBy({ token })
  if (!code)
    throw refusedAt(field, 404, 'CODE_UNKNOWN', 'This card or label is not from this centre.')
  if (code.revokedAt)
    throw conflict('CODE_REVOKED', 'This card or label was revoked, and no longer works.', field)
  return code
}
