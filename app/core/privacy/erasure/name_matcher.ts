import { unaccented } from '../../users/unaccented.js'

export const ERASED = '[erased]'

export type Names = {
  id?: string
  firstName: string
  lastName: string
  username?: string | null
  email?: string | null
}

export type Matcher = {
  /** A PostgreSQL regular expression that finds at least the text which `redact` would change. */
  candidates: string
  redact(text: string, marker?: string): string
}

/** Words that appear in this order. One word alone counts only as it is written. */
type Term = string[]

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u
const IN_A_WORD = String.raw`[\p{L}\p{M}\p{N}]`

export function wordsOf(text: string | null | undefined): string[] {
  return text?.normalize('NFC').match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
}

export function folded(word: string): string {
  return unaccented(word).toLowerCase()
}

/** The full name either way round, and whatever else singles a person out. */
export function termsOf({ id, firstName, lastName, username, email }: Names): Term[] {
  const names = [`${firstName} ${lastName}`, `${lastName} ${firstName}`].map(wordsOf)
  // A username of one word may be an everyday word.
  const others = [id, username, email].map(wordsOf).filter((words) => words.length > 1)
  return [...names, ...others].filter((words) => words.length > 0)
}

/**
 * Finds `wanted` as whole words. Text that reads as one of `spared` is someone else's, and stays:
 * "Mary Ann Lee" is not a mention of Ann Lee. Nothing can be found if every term is shared.
 */
export function matcherFor(wanted: Term[], spared: Term[]): Matcher | undefined {
  const taken = new Set(spared.map((term) => folded(term.join(' '))))
  const own = wanted.filter((term) => !taken.has(folded(term.join(' '))))
  if (own.length === 0) return undefined

  const longestFirst = [...own, ...spared].toSorted((a, b) => b.join().length - a.join().length)
  const anyone = new RegExp(longestFirst.map(wholeWords).join('|'), 'gu')
  const isOwn = new RegExp(`^(?:${own.map(wholeWords).join('|')})$`, 'u')

  return {
    candidates: own.map((term) => spelt(term).join('.{0,6}')).join('|'),
    redact: (text, marker = ERASED) =>
      text.replaceAll(anyone, (found) => (isOwn.test(found) ? marker : found)),
  }
}

function wholeWords(term: Term): string {
  const gap = String.raw`[^\p{L}\p{M}\p{N}]`
  return UNSPACED.test(term.join())
    ? spelt(term).join(`${gap}{0,3}`)
    : `(?<!${IN_A_WORD})${spelt(term).join(`${gap}{1,3}`)}(?!${IN_A_WORD})`
}

// Each letter lists its own forms, because the database's locale may know no case beyond ASCII.
function spelt(term: Term): string[] {
  const formsOf = (letter: string): string[] =>
    [letter, unaccented(letter)].flatMap((each) =>
      term.length > 1 ? [each, each.toLowerCase(), each.toUpperCase()] : [each]
    )
  const classOf = (letter: string): string =>
    `[${[...new Set(formsOf(letter))].filter((form) => [...form].length === 1).join('')}]`

  return term.map((word) => [...word].map(classOf).join(''))
}
