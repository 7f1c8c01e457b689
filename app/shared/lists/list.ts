import type { HttpContext } from '@adonisjs/core/http'
import type { LucidModel, ModelQueryBuilderContract } from '@adonisjs/lucid/types/model'
import { READ_ONLY } from '../database/read_only_rows.js'
import type { Page } from '../http/envelope.js'
import { mapRememberingReach } from '../permissions/reach.js'
import type { Column } from '../tables/columns.js'
import { exportRows, MAX_EXPORT_ROWS } from './export_rows.js'
import type { Filter } from './filters.js'
import { type ListRequest, readListRequest } from './list_request.js'

export type Query<Model extends LucidModel> = ModelQueryBuilderContract<Model, InstanceType<Model>>

export type ListDeclaration<Model extends LucidModel, Data> = {
  /** Names the exported file. */
  name: string
  transformer: new (record: InstanceType<Model>) => { toObject(): Data }
  /** Adds the preloads that the transformer needs. */
  details?: (query: Query<Model>) => unknown
  filters?: Record<string, Filter>
  /** Filters that apply unless the request names them. */
  defaultFilters?: Record<string, string>
  /** SQL expressions by sort name. Every list also sorts by `createdAt`. */
  sorts?: Record<string, string>
  defaultSort?: string
  /** SQL expressions that `q` looks in. Each word must be in one, whatever its case or accents. */
  search: string[] | (() => string[])
  columns: Column<Data>[]
}

/** Paging, sorting, filtering, search and export for one resource. */
export class List<Model extends LucidModel, Data> {
  readonly filters: Record<string, Filter>
  readonly defaultFilters: Record<string, string>
  readonly sorts: Record<string, string>
  readonly defaultSort: string
  readonly #declared: ListDeclaration<Model, Data>

  constructor(declared: ListDeclaration<Model, Data>) {
    this.#declared = declared
    this.filters = declared.filters ?? {}
    this.defaultFilters = declared.defaultFilters ?? {}
    this.sorts = { createdAt: 'created_at', ...declared.sorts }
    this.defaultSort = declared.defaultSort ?? '-createdAt'
  }

  /** Answers the request from the rows of `reachable`: a page, or with `format` a file. */
  async respond(ctx: HttpContext, reachable: Query<Model>): Promise<Page<Data>> {
    const request = readListRequest({ ...this.defaultFilters, ...ctx.request.qs() }, this)
    const matching = this.#matching(reachable, request)

    if (request.format) {
      await this.#export(ctx, matching, request)
      // The file is already the response. The declared type is what JSON callers get.
      return undefined as never
    }

    const { page, perPage } = request
    const [[counted], data] = await Promise.all([
      matching.clone().count('* as total').pojo<{ total: number }>(),
      this.#fetch(this.#sorted(matching, request).forPage(page, perPage)),
    ])
    return { success: true, data, meta: { total: counted!.total, page, perPage } }
  }

  #matching(query: Query<Model>, { filters, words }: ListRequest): Query<Model> {
    query.wrapExisting()
    for (const [name, values] of filters) {
      query.where((part) => this.filters[name]!.apply(part, values))
    }

    const { search } = this.#declared
    const haystack = `unaccent(concat_ws(' ', ${(Array.isArray(search) ? search : search()).join(', ')}))`
    for (const word of words) {
      query.whereRaw(`strpos(lower(${haystack}), lower(unaccent(?))) > 0`, [word])
    }
    return query
  }

  #sorted(query: Query<Model>, { sort }: ListRequest): Query<Model> {
    const terms = sort.map(
      ({ name, descending }) => `${this.sorts[name]} ${descending ? 'desc' : 'asc'}`
    )
    // The id breaks ties, so that no row is on two pages or on none.
    return query.orderByRaw(`${terms.join(', ')}, id ${sort.at(-1)!.descending ? 'desc' : 'asc'}`)
  }

  async #fetch(query: Query<Model>): Promise<Data[]> {
    const { details, transformer: Transformer } = this.#declared
    details?.(query)
    const records = await query.sideload(READ_ONLY)
    return mapRememberingReach(records, (record) => new Transformer(record).toObject())
  }

  async #export(ctx: HttpContext, matching: Query<Model>, request: ListRequest): Promise<void> {
    // The ids are fixed first, so that changes made while the file streams skip or repeat no row.
    const rows = await this.#sorted(matching.clone(), request)
      .select('id')
      .limit(MAX_EXPORT_ROWS + 1)
      .pojo<{ id: string }>()

    await exportRows(ctx, {
      name: this.#declared.name,
      format: request.format!,
      columns: this.#declared.columns,
      ids: rows.map(({ id }) => id),
      fetch: (ids) =>
        this.#fetch(
          this.#sorted((matching.model.query() as Query<Model>).whereIn('id', ids), request)
        ),
    })
  }
}
