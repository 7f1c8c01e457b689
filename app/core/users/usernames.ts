import { lockInCentre } from '#shared'
import { unaccented } from './unaccented.js'
import User from './user.js'

type Named = { firstName: string; lastName?: string | null }

/** Something a child can type: "Zoë O'Neil" is `zoe.oneil`. Other scripts are kept as they are. */
function stemOf({ firstName, lastName }: Named): string {
  const words = [firstName, lastName ?? ''].map((name) =>
    unaccented(name)
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{M}\p{N}]/gu, '')
  )
  return words.filter(Boolean).join('.') || 'user'
}

/** An unused username for each person. Those in `reserved` count as used. Needs a transaction. */
export async function freeUsernames(people: Named[], reserved: string[] = []): Promise<string[]> {
  if (people.length === 0) return []
  await lockInCentre('usernames')

  const stems = people.map(stemOf)
  const similar = await User.query()
    .select('username')
    .whereRaw(`rtrim(lower(username), '0123456789') = any(?)`, [
      stems.map((stem) => stem.replace(/\d+$/, '')),
    ] as never)
    .pojo<{ username: string }>()
  const taken = new Set(
    [...reserved, ...similar.map((row) => row.username)].map((name) => name.toLowerCase())
  )
  const lastSuffix = new Map<string, number>()

  return stems.map((stem) => {
    let suffix = lastSuffix.get(stem) ?? 1
    let username = stem
    while (taken.has(username)) username = `${stem}${++suffix}`
    lastSuffix.set(stem, suffix)
    taken.add(username)
    return username
  })
}
