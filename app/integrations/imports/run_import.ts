import { readFile } from 'node:fs/promises'
import {
  Ambiguity,
  conflict,
  currentContext,
  lockInCentre,
  requireWithinLimits,
  type SourceFile,
  transaction,
} from '#shared'
import { balancesImport } from '../balances/balances_import.js'
import { bankImport } from '../bank/bank_import.js'
import { closuresImport } from '../closures/closures_import.js'
import { courseImport } from '../courses/course_import.js'
import { questionsImport } from '../questions/questions_import.js'
import { rosterImport } from '../roster/roster_import.js'
import { toCorrect } from './findings.js'
import Import from './import.js'
import type {
  ImportFile,
  ImportKind,
  ImportKindName,
  ImportOptions,
  ImportPreview,
  Plan,
} from './import_kind.js'
import { withUploads } from './uploads.js'

export const KINDS: Record<ImportKindName, ImportKind> = {
  ROSTER: rosterImport,
  BALANCES: balancesImport,
  CLOSURES: closuresImport,
  BANK: bankImport,
  QUESTIONS: questionsImport,
  COURSE: courseImport,
}

/** The most entries of any list that a response or a finished import holds. */
export const MOST_LISTED = 500

const NO_PLAN: ImportPreview = {
  format: '',
  created: {},
  updated: {},
  unchanged: {},
  problems: [],
  notes: [],
  question: null,
  tables: [],
  changes: [],
  endedEnrolments: null,
}

type Report = (percent: number) => unknown

export function requireImportable(kind: ImportKindName, sizes: number[]): void {
  const check = KINDS[kind].requireWithinLimits ?? requireWithinLimits
  check(sizes)
}

export async function planImport(
  kind: ImportKindName,
  files: ImportFile[],
  options: ImportOptions
): Promise<Plan> {
  const declared = KINDS[kind]
  if ('planInParts' in declared) return declared.planInParts(files, options)
  return declared.plan(await Promise.all(files.map(inMemory)), options)
}

async function inMemory(file: ImportFile): Promise<SourceFile> {
  return 'bytes' in file ? file : { name: file.name, bytes: await readFile(file.path) }
}

export async function previewImport(
  kind: ImportKindName,
  files: ImportFile[],
  options: ImportOptions
): Promise<ImportPreview> {
  try {
    return (await planImport(kind, files, options)).preview
  } catch (error) {
    if (!(error instanceof Ambiguity)) throw error
    const { option, at, message, choices } = error
    return { ...NO_PLAN, question: { option, ...at, message, choices } }
  }
}

export function previewUploads(record: Import, options = record.options): Promise<ImportPreview> {
  return withUploads(record, (files) => previewImport(record.kind, files, options))
}

/** What an open import would do now, or what a closed one did. */
export async function previewOf(record: Import): Promise<ImportPreview & { skippedRows: number }> {
  if (record.status !== 'DRAFT') return { ...NO_PLAN, skippedRows: 0, ...record.result }

  const preview = await previewUploads(record)
  return { ...preview, skippedRows: skippedRows(preview) }
}

export function requireCommittable(
  { question, problems: listed }: ImportPreview,
  options: ImportOptions
): void {
  if (question) throw conflict('AMBIGUOUS_FILE', question.message, question.option)

  const problems = toCorrect(listed)
  // A problem with no row is the whole file's, so there is nothing to skip.
  const blocking = problems.find(({ row }) => row === null)
  if (blocking) throw conflict('IMPORT_HAS_PROBLEMS', `${blocking.file}: ${blocking.message}`)
  if (problems.length > 0 && !options.skipProblems) {
    const message = 'Some rows have problems, so nothing was imported. Correct them, or skip them.'
    throw conflict('IMPORT_HAS_PROBLEMS', message)
  }
}

function skippedRows({ problems }: Pick<ImportPreview, 'problems'>): number {
  const rows = toCorrect(problems).flatMap(({ file, row }) => (row ? `${row}:${file}` : []))
  return new Set(rows).size
}

export function nameOf(files: ImportFile[]): string {
  const first = files[0]!.name.slice(0, 200)
  return files.length === 1 ? first : `${first} and ${files.length - 1} more`
}

/** Plans afresh under the locks, writes, and records the outcome: all of it or none. */
export function applyImport(
  record: Import,
  files: ImportFile[],
  report: Report
): Promise<ImportPreview> {
  return transaction(async () => {
    await lockInCentre('imports')
    await KINDS[record.kind].lock()
    const { preview, apply } = await planImport(record.kind, files, record.options)
    requireCommittable(preview, record.options)

    await report(20)
    await apply(async (fraction) => void (await report(Math.round(20 + 75 * fraction))))

    const { format, created, updated, unchanged, credits, balances, courseId } = preview
    const problems = preview.problems
      .slice(0, MOST_LISTED)
      .map(({ file, row, column, message, leftOut }) => ({ file, row, column, message, leftOut }))
    const notes = preview.notes.map((note) => ({ ...note, rows: note.rows.slice(0, MOST_LISTED) }))
    const result = {
      format,
      created,
      updated,
      unchanged,
      problems,
      notes,
      credits,
      balances,
      courseId,
      skippedRows: skippedRows(preview),
    }

    await record.merge({ status: 'DONE', progress: 100, result }).saveAs('committed')
    return preview
  })
}

/** Imports here and now, with no upload to keep: for commands and the demo. */
export function importNow(
  kind: ImportKindName,
  files: ImportFile[],
  options: ImportOptions,
  report: Report = () => {}
): Promise<ImportPreview> {
  const userId = currentContext()?.actor?.id
  return applyImport(
    new Import().merge({ kind, name: nameOf(files), options, userId }),
    files,
    report
  )
}
