import { once } from 'node:events'
import { extname } from 'node:path'
import { Worker } from 'node:worker_threads'

type Turn = {
  /** Whether the thread has yet to start, and so remembers nothing. */
  isNew: boolean
  ask<Answer>(message: unknown, signal: AbortSignal): Promise<Answer>
}

/**
 * A worker thread that answers one message at a time. It starts when it is first asked, and ends
 * after a rest or a failure, which gives its memory back.
 */
export class RestingThread {
  readonly #file: URL
  readonly #restMs: number
  #worker?: Worker
  #rest?: NodeJS.Timeout
  #queue: Promise<unknown> = Promise.resolve()

  /** `name` is the thread's module, beside the one at `base`. */
  constructor(name: string, base: string, restMs: number) {
    this.#file = new URL(name + extname(base), base)
    this.#restMs = restMs
  }

  takeTurn<Result>(work: (turn: Turn) => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(async () => {
      clearTimeout(this.#rest)
      const done = await work({ isNew: !this.#worker, ask: this.#ask.bind(this) })
      this.#worker?.unref()
      this.#rest = setTimeout(() => this.#stop(), this.#restMs).unref()
      return done
    })
    this.#queue = result.catch(() => this.#stop())
    return result
  }

  async #ask<Answer>(message: unknown, signal: AbortSignal): Promise<Answer> {
    const worker = (this.#worker ??= new Worker(this.#file))
    worker.ref()
    worker.postMessage(message)
    const [answer] = await once(worker, 'message', { signal })
    return answer as Answer
  }

  #stop(): void {
    void this.#worker?.terminate()
    this.#worker = undefined
  }
}
