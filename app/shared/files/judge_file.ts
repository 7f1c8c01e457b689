import { fileTypeFromBuffer, fileTypeFromFile } from 'file-type'
import { invalid } from '../http/refusals.js'

const OFFICE = 'application/vnd.openxmlformats-officedocument'

/** Only formats with a signature are listed, so no text, HTML or SVG can pass as one of them. */
const KINDS = {
  IMAGE: { words: 'a JPEG, PNG or WebP picture', types: ['image/jpeg', 'image/png', 'image/webp'] },
  PDF: { words: 'a PDF', types: ['application/pdf'] },
  OFFICE: {
    words: 'a Word, Excel or PowerPoint file',
    types: ['wordprocessingml.document', 'spreadsheetml.sheet', 'presentationml.presentation'].map(
      (type) => `${OFFICE}.${type}`
    ),
  },
  VIDEO: {
    words: 'an MP4, MOV or WebM video',
    types: ['video/mp4', 'video/x-m4v', 'video/quicktime', 'video/webm'],
  },
  AUDIO: {
    words: 'an MP3, M4A, Ogg or WAV recording',
    types: ['mpeg', 'mp4', 'x-m4a', 'ogg', 'ogg; codecs=opus', 'wav'].map(
      (type) => `audio/${type}`
    ),
  },
}

export type FileKind = keyof typeof KINDS
export type FileType = { mime: string; ext: string }

export function kindOf(contentType: string): FileKind {
  const kinds = Object.keys(KINDS) as FileKind[]
  return kinds.find((kind) => KINDS[kind].types.includes(contentType)) ?? 'OFFICE'
}

/** Whether it is played, and so is large and is read for a long time. */
export function isMedia(contentType: string): boolean {
  return ['VIDEO', 'AUDIO'].includes(kindOf(contentType))
}

export function isImage(contentType: string): boolean {
  return KINDS.IMAGE.types.includes(contentType)
}

/** The type by content. The file's name, and what the browser claims, count for nothing. */
export async function judgeFile(
  source: string | Buffer,
  kinds: FileKind[],
  field: string
): Promise<FileType> {
  const judging = typeof source === 'string' ? fileTypeFromFile(source) : fileTypeFromBuffer(source)
  const type = await judging.catch(() => undefined)
  if (type && kinds.some((kind) => KINDS[kind].types.includes(type.mime))) return type

  throw invalid(field, `The file must be ${kinds.map((kind) => KINDS[kind].words).join(', or ')}.`)
}
