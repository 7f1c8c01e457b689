import { readdir, readFile, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { args, flags } from '@adonisjs/core/ace'
import type { Counts, Finding, ImportKindName, ImportOptions, ImportPreview } from '#integrations'
import { operatorPath } from '#runtime'
import type { SourceFile } from '#shared'
import { inWords, problemInWords, questionAsProblem, rowsInWords } from './_import_wording.js'
import OperatorCommand, { type Outcome } from './_operator_command.js'

/** What every import command shares. It does what the wizard does, with flags for its questions. */
export default abstract class ImportCommand extends OperatorCommand {
  @args.string({ description: 'A file, a zip or a folder', required: false })
  declare path?: string

  @flags.string({ description: 'The centre’s short name' })
  declare centre?: string

  @flags.boolean({ description: 'Show what would happen, and change nothing' })
  declare dryRun?: boolean

  @flags.string({ description: 'dmy or mdy, where the dates do not show it' })
  declare dateOrder?: string

  @flags.string({ description: 'The encoding of files that are not Unicode, such as windows-1250' })
  declare encoding?: string

  @flags.array({
    description: 'Match a column, as "Header=field"; "Header=" leaves it out. Repeatable',
  })
  declare columns?: string[]

  @flags.boolean({ description: 'Import the rest when some rows have problems' })
  declare skipProblems?: boolean

  protected async runImport(kind: ImportKindName, own: ImportOptions = {}): Promise<Outcome> {
    const { importNow, importOptionsValidator, previewImport } = await import('#integrations')
    const { asRefusal, inCentre } = await import('#shared')

    const columns = this.columns?.map((text) => {
      const [, header = text, field] = /^(.*)=([^=]*)$/.exec(text) ?? []
      return { header, field: field === '' ? null : field }
    })
    const flagged = await importOptionsValidator.validate({
      dateOrder: this.dateOrder?.toUpperCase(),
      encoding: this.encoding,
      columns,
    })
    const options: ImportOptions = { ...flagged, ...own, skipProblems: this.skipProblems }
    const centre = await this.askForCentre()
    const path = this.path ?? (this.canPrompt ? await this.ask('path', 'File, zip or folder') : '')

    return inCentre(centre, async () => {
      try {
        const files = await filesAt(path, kind)
        this.progress(`Reading ${path}`)
        let preview = await previewImport(kind, files, options)
        while (preview.question && this.canPrompt) {
          const { option, message, choices } = preview.question
          const offered = choices.map(({ value, label, example }) => ({
            name: value,
            message: `${label}: ${example}`,
          }))
          Object.assign(options, { [option]: await this.prompt.choice(message, offered) })
          preview = await previewImport(kind, files, options)
        }

        if (preview.question) return stopped([questionAsProblem(preview.question)])
        const isBlocked = preview.problems.some(
          ({ row, leftOut }) => !leftOut && (row === null || !this.skipProblems)
        )
        if (this.dryRun || isBlocked) return this.outcome(preview, false, isBlocked)

        const report = (percent: number): void => this.progress(`Importing: ${percent}%`)
        return this.outcome(await importNow(kind, files, options, report), true, false)
      } catch (error) {
        const refusal = asRefusal(error)
        if (refusal?.details[0]?.field !== 'files') throw error
        return stopped([{ file: basename(path), row: null, message: refusal.message }])
      }
    })
  }

  /** Advice on flags, to follow the result. */
  protected hints(_preview: ImportPreview): string[] {
    return []
  }

  /** What this kind adds to the result. */
  protected ownResult(_preview: ImportPreview): { json: object; lines: string[] } {
    return { json: {}, lines: [] }
  }

  private outcome(preview: ImportPreview, committed: boolean, failed: boolean): Outcome {
    const { format, unchanged, problems, notes } = preview
    const counted = (counts: Counts): Counts =>
      committed || this.dryRun
        ? counts
        : Object.fromEntries(Object.keys(counts).map((kind) => [kind, 0]))
    const [created, updated] = [counted(preview.created), counted(preview.updated)]

    const hints = this.hints(preview)
    if (problems.some(({ row, leftOut }) => row === null && !leftOut))
      hints.push('Match a column with --columns "Header=field".')
    else if (failed) hints.push('Correct these rows, or leave them out with --skip-problems.')

    const own = this.ownResult(preview)
    const lines = [
      `Format: ${format}`,
      `${this.dryRun ? 'Would create' : 'Created'}: ${inWords(created)}`,
      `${this.dryRun ? 'Would update' : 'Updated'}: ${inWords(updated)}`,
      `Unchanged: ${inWords(unchanged)}`,
      ...own.lines,
      ...notes.map(({ file, rows, message }) => `Note: ${file}${rowsInWords(rows)}: ${message}`),
      ...problems.map((problem) => {
        const label = problem.leftOut ? 'Not carried over' : committed ? 'Skipped' : 'Problem'
        return `${label}: ${problemInWords(problem)}`
      }),
      ...(committed ? [] : ['Nothing was imported.']),
      ...hints,
    ]
    return {
      json: { format, committed, created, updated, unchanged, problems, notes, hints, ...own.json },
      text: lines.join('\n'),
      failed,
    }
  }
}

async function filesAt(given: string, kind: ImportKindName): Promise<SourceFile[]> {
  const { requireImportable } = await import('#integrations')
  const { unreadable } = await import('#shared')
  if (!given) throw unreadable('Name the file, zip or folder to import.')
  const path = operatorPath(given)
  const found = await stat(path).catch(() => undefined)
  if (!found) throw unreadable(`There is no file or folder at ${path}.`)

  let paths = [path]
  if (found.isDirectory()) {
    const entries = await readdir(path, { withFileTypes: true })
    paths = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => join(path, name))
  }
  requireImportable(kind, await Promise.all(paths.map(async (each) => (await stat(each)).size)))
  return Promise.all(
    paths.map(async (each) => ({ name: basename(each), bytes: await readFile(each) }))
  )
}

function stopped(problems: Finding[]): Outcome {
  return {
    json: { committed: false, created: {}, updated: {}, problems },
    text: [
      ...problems.map((problem) => (problem.row ? problemInWords(problem) : problem.message)),
      'Nothing was imported.',
    ].join('\n'),
    failed: true,
  }
}
