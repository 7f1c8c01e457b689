import { PassThrough } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import type { HttpContext } from '@adonisjs/core/http'
import {
  type Column,
  column,
  conflict,
  findReachable,
  notFound,
  type TableRow,
  writeTable,
} from '#shared'
import type { Finding } from './findings.js'
import { allowedKind, reachableImports } from './import_policy.js'
import { templateValidator } from './import_validator.js'
import { KINDS, planImport, previewOf } from './run_import.js'
import { withUploads } from './uploads.js'

const PROBLEM_COLUMNS: Column<Finding>[] = [
  column.text('File', (problem) => problem.file),
  column.number('Row', (problem) => problem.row),
  column.text('Column', (problem) => problem.column),
  column.text('Value', (problem) => problem.value),
  column.text('Problem', (problem) => problem.message),
]

export default class ImportDownloadsController {
  async template(ctx: HttpContext): Promise<void> {
    const asked = await ctx.request.validateUsing(templateValidator)
    const kind = allowedKind(asked.kind)
    const { template, examples = {} } = KINDS[kind]
    const example = Object.entries(examples).find(([name]) => name === (asked.name ?? name))
    if (example) {
      const [name, content] = example
      return ctx.response
        .type(name.endsWith('.txt') ? 'txt' : 'application/octet-stream')
        .header('Content-Disposition', `attachment; filename="${name}"`)
        .send(await content())
    }
    if (!template) throw notFound('This kind of import has no template.')

    const { headers, rows } = template
    const columns = headers.map((header, index) =>
      column.text<string[]>(header, (row) => row[index])
    )
    await sendCsv(ctx, `${kind.toLowerCase()}-template`, columns, rows)
  }

  async problems(ctx: HttpContext): Promise<void> {
    const { problems } = await previewOf(await findReachable(reachableImports(), ctx.params.id))
    await sendCsv(ctx, 'import-problems', PROBLEM_COLUMNS, problems)
  }

  /** The rows with problems, as a file to correct and import by itself. Unmatched columns stay out. */
  async problemRows(ctx: HttpContext): Promise<void> {
    const record = await findReachable(reachableImports(), ctx.params.id)
    record.requireDraft()
    const { preview, soleTable: table } = await withUploads(record, (files) =>
      planImport(record.kind, files, record.options)
    )
    if (!table)
      throw conflict(
        'NOT_ONE_TABLE',
        'This import is not of one table. Download its problems instead.'
      )

    const problems = Map.groupBy(preview.problems, ({ row }) => row)
    const inWords = ({ column: header, message }: Finding): string =>
      header ? `${header}: ${message}` : message
    const columns = [
      ...table.columns.flatMap(({ field, header }, index) =>
        field
          ? column.text<TableRow>(table.header.cells[index] || header, ({ cells }) => cells[index])
          : []
      ),
      column.text<TableRow>('Problem', ({ number }) =>
        problems.get(number)!.map(inWords).join(' ')
      ),
    ]
    await sendCsv(
      ctx,
      'rows-to-correct',
      columns,
      table.rows.filter(({ number }) => problems.has(number))
    )
  }
}

async function sendCsv<Row>(
  { response }: HttpContext,
  name: string,
  columns: Column<Row>[],
  rows: Row[]
): Promise<void> {
  const file = new PassThrough()
  const [bytes] = await Promise.all([buffer(file), writeTable('csv', columns, rows, file)])
  response
    .type('csv')
    .header('Content-Disposition', `attachment; filename="${name}.csv"`)
    .send(bytes)
}
