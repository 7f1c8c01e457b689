import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { posix } from 'node:path'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { crc32 } from 'node:zlib'
import iconv from 'iconv-lite'
import yauzl, { type Entry, type ZipFile } from 'yauzl'
import { isArchive, Refusal, unreadable } from '#shared'
import type { ImportFile } from '../imports/import_kind.js'
import type { Asset } from '../markup/media.js'
import { percentDecoded } from '../markup/percent_decoded.js'
import { type Element, parseXml } from '../markup/tree.js'
import { Unusable } from '../markup/unusable.js'
import { LARGEST_TEXT, requireAtMost } from './cartridge_limits.js'
import { decodeMarkup } from './decode_markup.js'

export type CartridgeFile = Asset & { path: string }

export const MANIFEST = 'imsmanifest.xml'

const HEAD_BYTES = 2000
const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\.DS_Store$|thumbs\.db$)|\/$/i
const FILE_BASE = /^.*?\$(?:IMS|1EdTech)[-_]CC[-_]FILEBASE\$\/*|^@@PLUGINFILE@@\/*/i

/** Cartridges are made on systems that ignore case, and that compose accents differently. */
const folded = (path: string): string => path.normalize().toLowerCase()

/** A cartridge's files. A path is only ever looked up among them, so none can lead outside. */
export class Cartridge {
  readonly #byPath = new Map<string, CartridgeFile>()
  readonly #byFoldedPath = new Map<string, CartridgeFile>()
  readonly #byName: Map<string, CartridgeFile[]>
  #textBytes = 0

  /** `encoding` is for pages that are not Unicode, and do not say what they are. */
  private constructor(
    readonly files: CartridgeFile[],
    readonly encoding: string
  ) {
    for (const file of files) {
      this.#byPath.set(file.path, file)
      this.#byFoldedPath.set(folded(file.path), file)
    }
    // Blackboard puts a file's id in its name, and links to it by that alone.
    this.#byName = Map.groupBy(
      files,
      ({ name }) => /__(xid-\d+_\d+)/.exec(name)?.[1] ?? folded(name)
    )
  }

  static async open(source: ImportFile, encoding = 'windows-1252'): Promise<Cartridge> {
    const wanted = 'Export the course as a Common Cartridge (.imscc), and choose that file.'
    const head = await headOf(source)
    const isZip = isArchive({ name: source.name, bytes: head })
    // A thin cartridge may be its manifest alone.
    const isFlat = /<(\w+:)?manifest\s/.test(head.toString())
    if (!isZip && !isFlat) throw unreadable(`${source.name} is not a cartridge. ${wanted}`)
    if (!iconv.encodingExists(encoding)) throw unreadable(`"${encoding}" is not a known encoding.`)

    const files = isZip ? await filesIn(source) : [asManifest(source)]
    // One that was unpacked and zipped again has a folder round it.
    const [manifest] = files
      .filter(({ name }) => folded(name) === MANIFEST)
      .toSorted((a, b) => a.path.length - b.path.length)
    if (!manifest) throw unreadable(`${source.name} has no ${MANIFEST}. ${wanted}`)

    const root = manifest.path.slice(0, -MANIFEST.length)
    const inside = files.filter(({ path }) => path.startsWith(root))
    for (const file of inside) {
      file.path = file.path.slice(root.length)
      file.key = `${file.key}:${folded(file.path)}`
    }
    return new Cartridge(inside, encoding)
  }

  /** The file at a path, which may or may not be percent-encoded. */
  at(given: string): CartridgeFile | undefined {
    const paths = [given, percentDecoded(given)].map((path) =>
      posix.normalize(`/${path.replaceAll('\\', '/')}`).slice(1)
    )
    return (
      paths.map((path) => this.#byPath.get(path)).find(Boolean) ??
      paths.map((path) => this.#byFoldedPath.get(folded(path))).find(Boolean)
    )
  }

  /** The file that a link in the file `from` means. Exporters disagree on where links start. */
  linked(address: string, from: string): CartridgeFile | undefined {
    const whole = address.replaceAll(/%24/g, '$').replace(FILE_BASE, '')
    const path = whole.replace(/[?#].*/s, '')

    for (const folder of [posix.dirname(from), 'web_resources', '.']) {
      for (const each of [path, whole, path.replaceAll('+', ' '), percentDecoded(path)]) {
        const file = this.at(`${folder}/${each}`)
        if (file) return file
      }
    }
    const name = posix.basename(percentDecoded(path).replaceAll('\\', '/'))
    const namesakes = this.#byName.get(/xid-\d+_\d+/.exec(name)?.[0] ?? folded(name))
    return namesakes?.length === 1 ? namesakes[0] : undefined
  }

  async text(file: CartridgeFile): Promise<string> {
    if (file.size === 0) throw new Unusable('The file is empty.')
    if (file.size > LARGEST_TEXT) throw new Unusable('Its file has more than 10 MB of text.')
    this.countText(file.size)

    const bytes = await buffer(file.content() as AsyncIterable<Buffer>)
    return decodeMarkup(bytes, this.encoding)
  }

  /** Towards the limit, each time that it is used. */
  countText(bytes: number): void {
    requireAtMost('textBytes', (this.#textBytes += bytes))
  }

  async xml(file: CartridgeFile): Promise<Element> {
    return parseXml(await this.text(file))
  }
}

async function headOf(source: ImportFile): Promise<Buffer> {
  if ('bytes' in source) return source.bytes.subarray(0, HEAD_BYTES)
  return buffer(createReadStream(source.path, { end: HEAD_BYTES - 1 }))
}

function asManifest(source: ImportFile): CartridgeFile {
  const names = { path: MANIFEST, name: MANIFEST, key: '' }
  return 'bytes' in source
    ? { ...names, size: source.bytes.length, content: () => Readable.from([source.bytes]) }
    : { ...names, size: source.size, content: () => createReadStream(source.path) }
}

/** Opened afresh for each reading, so that a cartridge never needs closing. */
function openZip(source: ImportFile): Promise<ZipFile> {
  const options = { decodeStrings: false, autoClose: false }
  return 'bytes' in source
    ? yauzl.fromBufferPromise(source.bytes, options)
    : yauzl.openPromise(source.path, options)
}

/** Reads only the zip's directory. A file is unpacked when it is needed. */
async function filesIn(source: ImportFile): Promise<CartridgeFile[]> {
  let zip: ZipFile | undefined
  try {
    zip = await openZip(source)
    requireAtMost('files', zip.entryCount)

    const files: CartridgeFile[] = []
    let expanded = 0
    for await (const entry of zip.eachEntry()) {
      // yauzl stops reading an entry that turns out larger than it declares.
      requireAtMost('expandedBytes', (expanded += entry.uncompressedSize))
      if (entry.isEncrypted()) throw unreadable(`${source.name} has a password. Export it without.`)

      const path = pathOf(entry)
      if (SYSTEM_FILE.test(path)) continue
      files.push({
        path,
        name: posix.basename(path),
        key: `${entry.crc32}:${entry.uncompressedSize}`,
        size: entry.uncompressedSize,
        content: () => contentOf(source, entry),
      })
    }
    return files
  } catch (error) {
    if (error instanceof Refusal) throw error
    throw unreadable(`${source.name} is damaged, and cannot be opened. Export it again.`)
  } finally {
    zip?.close()
  }
}

function pathOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  // macOS and Java write UTF-8 without saying so.
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false)
  return name
    .replaceAll('\\', '/')
    .replaceAll(/\p{Cc}/gu, '')
    .replace(/^(\.?\/)+/, '')
}

async function* contentOf(source: ImportFile, entry: Entry): AsyncGenerator<Buffer> {
  const damaged = new Unusable('Its file is damaged.')
  const zip = await openZip(source)
  let checksum = 0
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum)
      yield chunk
    }
  } catch {
    throw damaged
  } finally {
    zip.close()
  }
  if (checksum !== entry.crc32) throw damaged
}
