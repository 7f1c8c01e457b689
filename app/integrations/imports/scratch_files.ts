import { mkdir, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { v7 as uuid } from 'uuid'
import { ARRIVALS_FOLDER } from '#config/bodyparser'

/** Writes a file, and answers its path. */
type Keep = (content: Parameters<typeof writeFile>[1]) => Promise<string>

/** Whatever `work` keeps on disk is removed when it ends. */
export async function withScratchFiles<T>(work: (keep: Keep) => Promise<T>): Promise<T> {
  await mkdir(ARRIVALS_FOLDER, { recursive: true, mode: 0o700 })
  const paths: string[] = []
  try {
    return await work(async (content) => {
      const path = join(ARRIVALS_FOLDER, uuid())
      paths.push(path)
      await writeFile(path, content)
      return path
    })
  } finally {
    await Promise.all(paths.map((path) => rm(path, { force: true })))
  }
}
