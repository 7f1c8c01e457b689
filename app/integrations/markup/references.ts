import { posix } from 'node:path'
import { embedOf, isWebAddress } from '#academic'
import { type Asset, inlineAsset, type Media } from './media.js'
import { percentDecoded } from './percent_decoded.js'
import { escapeHtml, lineOf } from './tree.js'
import { Unusable, unlessUnusable } from './unusable.js'

export type Attachment =
  | { kind: 'FILE'; title: string; file: Asset }
  | { kind: 'EMBED'; title: string | null; url: string }

/** Where some HTML came from, and where it is going. */
export type Surroundings = {
  media: Media
  /** The file that an address names, if the import came with files. */
  find?(address: string): Asset | undefined
  /** For a lesson, which can show files and players beside its text. Answers HTML for the spot. */
  attach?(attachment: Attachment): Promise<string>
  leaveOut(message: string): void
  note(message: string): void
}

const PAGE = /\.x?html?$/i
const OTHER_PAGE = /^\$(WIKI|CANVAS)_|^\/d2l\/|^\$@/

export function webAddress(given: string): string | undefined {
  const address = given
    .trim()
    .replace(/^\/\//, 'https://')
    .replace(/^www\./i, 'https://$&')
  const href = isWebAddress(address) ? new URL(address).href : ''
  return href && href.length <= 2000 ? href : undefined
}

export async function pictureHtml(
  source: string,
  alt: string,
  { media, find, leaveOut }: Surroundings
): Promise<string> {
  const label = escapeHtml(alt ? `Picture: ${alt}` : 'Picture')
  const url = webAddress(source)
  if (url) {
    leaveOut(`The picture at ${shortened(url)} is on another site, so it is now a link.`)
    return `<a href="${escapeHtml(url)}">${label}</a>`
  }

  const id = await unlessUnusable(
    () => media.picture(inlineAsset(source) ?? find?.(source) ?? missing()),
    (reason) => leaveOut(`The picture “${nameIn(source)}” was left out. ${reason}`)
  )
  return id ? `<img data-file="${id}" alt="${escapeHtml(alt)}">` : `[${label}]`
}

/** A link to a file of the import keeps its words, and the file joins the lesson. */
export async function linkHtml(
  address: string,
  inner: string,
  surroundings: Surroundings
): Promise<string> {
  const url = webAddress(address) ?? (/^mailto:/i.test(address) ? address : undefined)
  if (url) return inner.trim() ? `<a href="${escapeHtml(url)}">${inner}</a>` : inner
  if (/^(#|$|[a-z]+:)/i.test(address)) return inner

  const path = percentDecoded(address).replace(/[?#].*/s, '')
  if (OTHER_PAGE.test(path) || PAGE.test(path)) {
    surroundings.note('Links from one page of the course to another are now plain text.')
    return inner
  }
  return inner + (await attachFile(address, surroundings))
}

/** For a frame, a video or a recording. */
export async function playerHtml(
  source: string,
  title: string,
  surroundings: Surroundings
): Promise<string> {
  const url = webAddress(source)
  if (!url) {
    if (!OTHER_PAGE.test(percentDecoded(source)) && !PAGE.test(source))
      return attachFile(source, surroundings)
    surroundings.leaveOut(`The frame “${title || nameIn(source)}” works only in the other system.`)
    return ''
  }
  if (embedOf(url) && surroundings.attach)
    return surroundings.attach({ kind: 'EMBED', title: title || null, url })

  surroundings.leaveOut(`${shortened(url)} cannot be shown in place, so it is now a link.`)
  return `<a href="${escapeHtml(url)}">${escapeHtml(title || shortened(url))}</a>`
}

export async function attachFile(address: string, surroundings: Surroundings): Promise<string> {
  const { find, attach, leaveOut } = surroundings
  const html = await unlessUnusable(
    () => {
      const file = find?.(address) ?? missing()
      if (!attach) throw new Unusable('A question cannot hold a file.')
      return attach({ kind: 'FILE', title: lineOf(file.name), file })
    },
    (reason) => leaveOut(`The file “${nameIn(address)}” was left out. ${reason}`)
  )
  return html ?? ''
}

function missing(): never {
  throw new Unusable('It is not among the files that were imported.')
}

function nameIn(address: string): string {
  if (/^data:/i.test(address)) return 'pasted into the text'
  const path = percentDecoded(address.replace(/[?#].*/s, '')).replace(/^\$[\w-]+\$/, '')
  return lineOf(posix.basename(path), 100)
}

/** Without its query, which can hold a key. */
function shortened(url: string): string {
  return lineOf(url.replace(/[?#].*/s, ''), 100)
}
