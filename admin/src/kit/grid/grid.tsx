import { useList } from '@refinedev/core'
import { keepPreviousData } from '@tanstack/react-query'
import { Button, Pagination } from 'antd'
import { History, SearchX } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { useHolds } from '~admin/shell/access'
import { asFilters } from '~admin/shell/data_provider'
import { apiUrl, type Query } from '~client/api'
import { type Live, useLive } from '~client/live'
import { EmptyState, type EmptyStateProps } from '../empty_state'
import { LayoutContext, useLayout } from '../layout'
import { LinkButton } from '../link_button'
import { type ListRoute, resourceOf, type RowOf } from '../list_route'
import { Failed, Waiting } from '../loaded'
import type { GridFilter } from './filters'
import { GridCards, type GridColumn, GridTable } from './grid_rows'
import { useGridState } from './grid_state'
import { GridTools } from './grid_tools'

type Props<R extends ListRoute> = {
  route: R
  /** What the rows are, in the plural: "invoices". */
  noun: string
  /** A falsy entry is skipped, so that a column or filter can depend on where the grid is. */
  columns: (GridColumn<RowOf<R>> | false)[]
  filters?: (GridFilter | false)[]
  /** Filters that the user cannot change, such as the student whose page this is. */
  fixed?: Query
  live?: Live
  /** Buttons for the whole list, where it is one tab of a page: most often, the one that adds a row. */
  buttons?: ReactNode
  /** What someone needs to know to read the list. */
  note?: ReactNode
  actions?: (row: RowOf<R>) => ReactNode
  /** For records with no page of their own: links each row to its changes in the audit log. */
  history?: boolean
  /** Shown when there are no rows at all. It should offer the next step. */
  empty: EmptyStateProps
}

/** A list that the server sorts, filters, searches, pages and exports. */
export function Grid<R extends ListRoute>({
  route,
  noun,
  fixed,
  live,
  buttons,
  note,
  history,
  empty,
  ...given
}: Props<R>): ReactElement {
  const filters = (given.filters ?? []).filter((each) => each !== false)
  const columns = given.columns.filter((each) => each !== false)
  const state = useGridState(filters.map(({ name }) => name))
  const { page, perPage, sort, narrowing, change } = state
  const { isNarrow, countDialogs } = useLayout()

  const actions =
    useHolds('audit.read') && history
      ? (row: RowOf<R>): ReactNode => (
          <>
            {given.actions?.(row)}
            <LinkButton
              className="grid-history"
              to={`/audit/${row.id}`}
              size="small"
              type="text"
              aria-label="History"
              title="History"
              icon={<History size={16} />}
            />
          </>
        )
      : given.actions

  const resource = resourceOf(route)
  const { query } = useList<RowOf<R>>({
    resource,
    filters: asFilters({ ...fixed, ...narrowing }),
    sorters: sort
      ? [{ field: sort.replace(/^-/, ''), order: sort.startsWith('-') ? 'desc' : 'asc' }]
      : [],
    pagination: { currentPage: page, pageSize: perPage },
    queryOptions: { placeholderData: keepPreviousData },
    errorNotification: false,
  })
  useLive(live, query.refetch)

  function body(): ReactNode {
    const reset = (): void =>
      change(
        Object.fromEntries([...Object.keys(narrowing), 'sort'].map((name) => [name, undefined]))
      )

    if (query.error && !query.data)
      return (
        <Failed
          error={query.error}
          retry={() => (query.error.status === 422 ? reset() : query.refetch())}
        />
      )
    if (!query.data) return <Waiting />

    const { data: rows, total } = query.data
    if (rows.length === 0) {
      if (page === 1 && Object.keys(narrowing).length === 0) return <EmptyState {...empty} />
      return (
        <EmptyState
          icon={SearchX}
          title={`No ${noun} match`}
          action={<Button onClick={reset}>Clear the search and filters</Button>}
        />
      )
    }

    const first = (page - 1) * perPage
    return (
      <>
        {isNarrow ? (
          <GridCards rows={rows} columns={columns} actions={actions} />
        ) : (
          <GridTable
            rows={rows}
            columns={columns}
            actions={actions}
            sort={sort}
            onSort={(next) => change({ sort: next })}
          />
        )}
        <div className="grid-foot row">
          <span
            className="muted"
            role="status"
          >{`${first + 1}–${first + rows.length} of ${total}`}</span>
          <Pagination
            current={page}
            pageSize={perPage}
            total={total}
            hideOnSinglePage
            showSizeChanger={false}
            showLessItems
            onChange={(next) => change({ page: next })}
          />
        </div>
      </>
    )
  }

  return (
    <section className="grid panel" aria-label={noun} aria-busy={query.isFetching}>
      {note && <p className="grid-note muted">{note}</p>}
      <GridTools
        noun={noun}
        state={state}
        filters={filters}
        columns={columns}
        buttons={buttons}
        isNarrow={isNarrow}
        isEmpty={query.data?.total === 0}
        exportUrl={(format) => apiUrl(`/${resource}`, { ...fixed, ...narrowing, sort, format })}
      />
      <LayoutContext value={countDialogs}>{body()}</LayoutContext>
    </section>
  )
}
