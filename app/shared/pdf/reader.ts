import config from '#config/files'
import { RestingThread } from '../threads/resting_thread.js'
import type { Answers, Job, Question, Result } from './reader_thread.js'

/** What PDFium made of a file, as opposed to a fault of ours. */
export class UnreadablePdf extends Error {}

/** PDFium is synchronous, and its memory never shrinks. */
const thread = new RestingThread('reader_thread', import.meta.url, 30_000)

/** The one PDF that the thread holds. */
let loaded: WeakRef<Uint8Array> | undefined

export function askReader<Q extends Question>(
  bytes: Uint8Array,
  question: Q
): Promise<Answers[Q['ask']]> {
  return thread.takeTurn(async ({ isNew, ask }) => {
    const job: Job = { ...question, bytes: !isNew && loaded?.deref() === bytes ? undefined : bytes }
    loaded = new WeakRef(bytes)

    const signal = AbortSignal.timeout(config.pdfPageSeconds * 1000)
    const { answer, error } = await ask<Result>(job, signal).catch((failure: unknown) => {
      throw signal.aborted ? new UnreadablePdf('timeout') : failure
    })
    if (error) throw new UnreadablePdf(error)
    return answer as Answers[Q['ask']]
  })
}
