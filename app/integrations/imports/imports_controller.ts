import type { HttpContext } from '@adonisjs/core/http'
import { type Answer, answer, findReachable, invalid, type Page } from '#shared'
import { startImport } from './commit_import.js'
import { changeImport, discardImport, draftImport } from './draft_import.js'
import type { FileOnDisk, ImportKindName, ImportPreview } from './import_kind.js'
import { importList } from './import_list.js'
import { allowedKind, reachableImports } from './import_policy.js'
import ImportTransformer, { type ImportData } from './import_transformer.js'
import {
  commitImportValidator,
  importKindValidator,
  updateImportValidator,
} from './import_validator.js'
import { MOST_LISTED, previewOf, requireImportable } from './run_import.js'

export default class ImportsController {
  index(ctx: HttpContext): Promise<Page<ImportData>> {
    return importList.respond(ctx, reachableImports())
  }

  show(ctx: HttpContext): Promise<Answer<ImportData>> {
    return present(ctx, ctx.params.id)
  }

  async store(ctx: HttpContext): Promise<Answer<ImportData>> {
    const asked = await ctx.request.validateUsing(importKindValidator)
    const kind = allowedKind(asked.kind)
    const record = await draftImport(kind, uploadedFiles(ctx, kind))
    ctx.response.status(201)
    return present(ctx, record.id)
  }

  async update(ctx: HttpContext): Promise<Answer<ImportData>> {
    const record = await findReachable(reachableImports(), ctx.params.id)
    await changeImport(record, await ctx.request.validateUsing(updateImportValidator))
    return present(ctx, record.id)
  }

  async destroy(ctx: HttpContext): Promise<Answer<ImportData>> {
    const record = await discardImport(await findReachable(reachableImports(), ctx.params.id))
    return present(ctx, record.id)
  }

  async preview({ params }: HttpContext): Promise<Answer<ImportPreview & { skippedRows: number }>> {
    const preview = await previewOf(await findReachable(reachableImports(), params.id))

    return answer({
      ...preview,
      problems: preview.problems.slice(0, MOST_LISTED),
      changes: preview.changes.slice(0, MOST_LISTED),
    })
  }

  async commit(ctx: HttpContext): Promise<Answer<ImportData>> {
    const record = await findReachable(reachableImports(), ctx.params.id)
    const { skipProblems = false } = await ctx.request.validateUsing(commitImportValidator)
    await startImport(record, skipProblems)
    ctx.response.status(202)
    return present(ctx, record.id)
  }
}

function uploadedFiles({ request }: HttpContext, kind: ImportKindName): FileOnDisk[] {
  const uploads = request.files('files').filter((each) => each.tmpPath)
  if (uploads.length === 0) throw invalid('files', 'Choose a file to import.')
  const sizes = uploads.map(({ size }) => size)
  requireImportable(kind, sizes)

  return uploads.map(({ clientName, size, tmpPath }) => ({
    name: clientName
      .toWellFormed()
      .replaceAll(/\p{Cc}/gu, '')
      .slice(-200),
    size,
    path: tmpPath!,
  }))
}

async function present({ serialize }: HttpContext, id: string): Promise<Answer<ImportData>> {
  return serialize(
    ImportTransformer.transform(await findReachable(reachableImports().preload('user'), id))
  )
}
