import {
  can,
  currentActor,
  enumValue,
  foundRecord,
  loadRecords,
  registry,
  systemSql,
} from '#shared'
import { findMatches, type Match } from './find_matches.js'
import { type ResultType, type SearchType } from './search_types.js'
import { withCorrections } from './with_corrections.js'

export type SearchResult = {
  type: ResultType
  id: string
  title: string
  /** What tells it from others with the same title. */
  detail: string | null
  /** Plain text around the match, if that is not in the title. */
  snippet: string | null
  /** Its page in the console. */
  path: string
  /** Whether it matches only once a typing mistake is put right. */
  approximate: boolean
}

const MOST_WORDS = 8

/** The records that the caller could open and that have every word of `text`, best first. */
export async function search(
  text: string,
  wanted: SearchType[],
  perType: number
): Promise<SearchResult[]> {
  const types = wanted.filter((type) => can(currentActor(), registry.records.get(type)!.permission))
  const [row] = await systemSql<{ folded: string }>('select search_fold(:text) as folded', { text })
  const words = row!.folded.split(' ').filter(Boolean).slice(0, MOST_WORDS)
  if (words.length === 0 || types.length === 0) return []

  const asked = { phrase: words.join(' '), types, perType }
  const exact = await findMatches({ ...asked, terms: words.map((word) => [word]) })
  if (exact.some(({ inTitle }) => inTitle)) return present(exact, [])

  const terms = await withCorrections(words, types)
  const isCorrected = terms.some((spellings) => spellings.length > 1)
  const near = isCorrected ? await findMatches({ ...asked, terms }) : []
  const all = [...exact, ...near.filter(({ id }) => !exact.some((each) => each.id === id))]
  const kept = [...Map.groupBy(all, ({ type }) => type).values()].flatMap((ofType) =>
    ofType.slice(0, perType)
  )
  return present(
    exact,
    near.filter((match) => kept.includes(match))
  )
}

async function present(exact: Match[], near: Match[]): Promise<SearchResult[]> {
  const matches = [...exact, ...near]
  const described = new Map<string, Pick<SearchResult, 'title' | 'path' | 'detail'>>()
  for (const [type, ofType] of Map.groupBy(matches, (match) => match.type)) {
    const ids = ofType.map(({ id }) => id)
    for (const record of await loadRecords(type, ids)) {
      const { id, title, path } = foundRecord(type, record)
      described.set(id, {
        title,
        path,
        detail: registry.records.get(type)!.detail?.(record) || null,
      })
    }
  }

  return matches.flatMap((match) => {
    const { type, id, snippet } = match
    const found = described.get(id)
    return found
      ? [{ type: enumValue(type), id, ...found, snippet, approximate: near.includes(match) }]
      : []
  })
}
