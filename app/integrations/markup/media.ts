import { createHash } from 'node:crypto'
import { readFile, writeFile } from 'node:fs/promises'
import { LESSON_FILES } from '#academic'
import config from '#config/files'
import { currentCentre, judgeFile, Refusal, storeFile, storePicture, type Upload } from '#shared'
import { withScratchFiles } from '../imports/scratch_files.js'
import { Unusable } from './unusable.js'

/** A file inside an import. `key` is the same whenever the same file is imported. */
export type Asset = {
  name: string
  key: string
  size: number
  content(): Buffer | AsyncIterable<Buffer>
}

/** `drawing` is a picture that must be made a PNG before it can be stored. */
type Verdict = { form: 'picture' | 'drawing' | 'document' } | { reason: string }

const PLACEHOLDER = /(?<=data-file=\\?")[\da-f-]{36}/g
const MOST_REMEMBERED = 20_000

// An import is planned several times over, and decoding every picture is the slow part.
const verdicts = new Map<string, Verdict>()

/** The pictures and files of one import: checked as it is planned, and stored as it is applied. */
export class Media {
  readonly #pictures = new Map<string, Asset>()
  readonly #stored = new Map<string, string>()

  /** An id for rich text to show the picture by, until `storePictures` gives it its own. */
  async picture(asset: Asset): Promise<string> {
    if ((await formOf(asset)) === 'document') throw new Unusable('It is not a picture.')
    const hash = createHash('sha256').update(asset.key).digest('hex')
    const id = hash.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5')
    this.#pictures.set(id, asset)
    return id
  }

  /** Refuses a file that a lesson cannot hold. */
  async requireStorable(asset: Asset): Promise<void> {
    await formOf(asset)
  }

  picturesIn(content: unknown): string[] {
    const ids = JSON.stringify(content).match(PLACEHOLDER) ?? []
    return [...new Set(ids)].filter((id) => this.#pictures.has(id))
  }

  /** Stores the pictures that any rich text in `content` shows, and answers it with their ids. */
  async storePictures<Content>(content: Content): Promise<Content> {
    for (const id of this.picturesIn(content))
      await this.#once(id, this.#pictures.get(id)!, storePicture)

    return JSON.parse(
      JSON.stringify(content).replaceAll(PLACEHOLDER, (id) => this.#stored.get(id) ?? id)
    )
  }

  /** Answers the stored file's id. */
  storeFile(asset: Asset): Promise<string> {
    return this.#once(asset.key, asset, (upload) => storeFile(upload, LESSON_FILES))
  }

  async #once(
    key: string,
    asset: Asset,
    store: (upload: Upload) => Promise<{ id: string }>
  ): Promise<string> {
    if (!this.#stored.has(key)) {
      const isDrawing = (await formOf(asset)) === 'drawing'
      const { id } = await onDisk(asset, async (path) => {
        if (isDrawing) await writeFile(path, await drawn(path, LESSON_FILES.longestSide!))
        return store({ path, name: asset.name, field: 'files' })
      })
      this.#stored.set(key, id)
    }
    return this.#stored.get(key)!
  }
}

/** A picture written into the page itself, as a `data:` address. */
export function inlineAsset(address: string): Asset | undefined {
  const [, data] = /^data:[^,]{0,200};base64,(.*)$/is.exec(address) ?? []
  if (!data) return undefined
  const bytes = Buffer.from(data, 'base64')
  const key = createHash('sha256').update(bytes).digest('hex')
  return { name: 'picture', key, size: bytes.length, content: () => bytes }
}

async function formOf(asset: Asset): Promise<'picture' | 'drawing' | 'document'> {
  if (asset.size === 0) throw new Unusable('The file is empty.')

  const key = `${currentCentre().id}:${asset.key}`
  const verdict = verdicts.get(key) ?? (await onDisk(asset, (path) => judge(path, asset.size)))
  if (verdicts.size >= MOST_REMEMBERED) verdicts.clear()
  verdicts.set(key, verdict)

  if ('reason' in verdict) throw new Unusable(verdict.reason)
  return verdict.form
}

async function judge(path: string, size: number): Promise<Verdict> {
  const type = await judgeFile(path, LESSON_FILES.accepts, 'files').catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error
  })
  const [family] = type?.mime.split('/') ?? []
  if (family === 'video' || family === 'audio') return { form: 'document' }
  if (size > config.largestBytes)
    return { reason: `It is larger than ${config.largestBytes / 1024 / 1024} MB.` }
  if (family === 'application') return { form: 'document' }

  const isDrawn = await drawn(path, 16).then(Boolean, () => false)
  if (isDrawn) return { form: type ? 'picture' : 'drawing' }
  return {
    reason: type
      ? 'The picture is damaged, or too large.'
      : 'A lesson cannot hold this kind of file. Save it as a PDF, and add that.',
  }
}

/** From bytes and not from a path, so that an SVG has no folder to load other files from. */
async function drawn(path: string, longestSide: number): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  return sharp(await readFile(path), { limitInputPixels: config.mostPixels })
    .resize(longestSide, longestSide, { fit: 'inside', withoutEnlargement: true })
    .timeout({ seconds: 20 })
    .png()
    .toBuffer()
}

/** The asset's own name is never part of the path. */
function onDisk<T>(asset: Asset, work: (path: string) => Promise<T>): Promise<T> {
  return withScratchFiles(async (keep) => work(await keep(asset.content())))
}
