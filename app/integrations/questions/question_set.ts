import { createQuestions, type NewQuestion } from '#academic'
import { sql } from '#shared'
import type { Change } from '../imports/import_kind.js'
import { tooLarge } from '../imports/too_large.js'
import type { Media } from '../markup/media.js'
import type { BuiltQuestion } from './build_question.js'
import ImportFingerprint, { fingerprintOf } from './import_fingerprint.js'

const MOST_QUESTIONS = 10_000
const BATCH = 500

/** The questions of one import, each known by its fingerprint. */
export class QuestionSet {
  readonly #questions = new Map<string, BuiltQuestion>()
  readonly #ids = new Map<string, string>()
  readonly #seen = new Map<string, number>()

  /**
   * Answers the question's fingerprint, of which `name` is part and the topic is not. A repeat
   * within one `list` is a question of its own, and a repeat in another list is the same one.
   */
  add(question: BuiltQuestion, list: string, name = ''): string {
    const content = fingerprintOf([name, { ...question.details, topic: undefined }])
    const repeats = this.#seen.get(`${content}${list}`) ?? 0
    this.#seen.set(`${content}${list}`, repeats + 1)

    const fingerprint = repeats ? `${content}-${repeats}` : content
    if (!this.#questions.has(fingerprint)) this.#questions.set(fingerprint, question)
    requireFewEnough(this.#questions.size)
    return fingerprint
  }

  get size(): number {
    return this.#questions.size
  }

  get fingerprints(): string[] {
    return [...this.#questions.keys()]
  }

  /** Finds those that the bank has from an earlier import, and answers the rest. */
  async findNew(): Promise<BuiltQuestion[]> {
    const rows = await sql<{ value: string; id: string }>(
      `select value, questions.id from import_fingerprints as known
       join questions on questions.centre_id = known.centre_id and questions.id = question_id
       where known.centre_id = :centreId and value = any(:values) and archived_at is null`,
      { values: this.fingerprints }
    )
    for (const { value, id } of rows) this.#ids.set(value, id)
    return this.#unsaved().map(([, question]) => question)
  }

  /** Creates those that `findNew` answered. */
  async save(media: Media, report: (fraction: number) => Promise<void>): Promise<void> {
    const unsaved = this.#unsaved()
    for (let from = 0; from < unsaved.length; from += BATCH) {
      const batch = unsaved.slice(from, from + BATCH)
      const list: NewQuestion[] = batch.map(([, { details }]) => details)
      const created = await createQuestions(await media.storePictures(list))

      const rows = batch.map(([value], index) => ({ value, questionId: created[index]!.id }))
      await ImportFingerprint.insertAll(rows)
      for (const { value, questionId } of rows) this.#ids.set(value, questionId)
      await report((from + batch.length) / unsaved.length)
    }
  }

  /** Once they are saved. */
  idOf(fingerprint: string): string {
    return this.#ids.get(fingerprint)!
  }

  #unsaved(): [string, BuiltQuestion][] {
    return [...this.#questions].filter(([fingerprint]) => !this.#ids.has(fingerprint))
  }
}

export function requireFewEnough(count: number): void {
  if (count <= MOST_QUESTIONS) return
  const message = `One import takes at most ${MOST_QUESTIONS.toLocaleString('en')} questions. Import them in parts.`
  throw tooLarge(message)
}

const KIND_WORDS: Record<NewQuestion['kind'], string> = {
  SINGLE_CHOICE: 'Single choice',
  MULTIPLE_CHOICE: 'Multiple choice',
  TRUE_FALSE: 'True or false',
  SHORT_ANSWER: 'Short answer',
  NUMERIC: 'Number',
  MATCHING: 'Matching',
  WRITTEN: 'Written answer',
}

export function describeQuestion({ summary, details: { kind, topic } }: BuiltQuestion): Change {
  const detail = [KIND_WORDS[kind], topic].filter(Boolean).join(' · ')
  return { action: 'CREATE', record: 'question', name: summary, detail }
}
