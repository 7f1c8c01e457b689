import type { Annotation } from '#documents'

export type Save = (index: number, annotations: Annotation[]) => Promise<unknown>

/** Strokes come in bursts, which are saved together. */
const PAUSE_MS = 700

export class Saver {
  readonly #unsaved = new Map<number, Annotation[]>()
  #timer?: ReturnType<typeof setTimeout>
  #isSending = false

  constructor(
    private readonly save: { current: Save },
    private readonly report: (state: 'saving' | 'saved' | Error) => void
  ) {}

  get isBehind(): boolean {
    return this.#unsaved.size > 0
  }

  add(index: number, annotations: Annotation[]): void {
    this.#unsaved.set(index, annotations)
    this.report('saving')
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => void this.flush(), PAUSE_MS)
  }

  async flush(): Promise<void> {
    clearTimeout(this.#timer)
    if (this.#isSending || !this.isBehind) return
    this.#isSending = true
    this.report('saving')
    let failure: Error | undefined

    // One page that is refused does not hold back the others.
    for (const [index, annotations] of this.#unsaved) {
      try {
        await this.save.current(index, annotations)
        const newer = this.#unsaved.get(index)!
        this.#unsaved.delete(index)
        if (newer !== annotations) this.#unsaved.set(index, newer)
      } catch (error) {
        failure = error as Error
      }
    }
    this.#isSending = false
    this.report(failure ?? 'saved')
  }
}
