import { Table, type TableColumnType } from 'antd'
import type { ReactElement, ReactNode } from 'react'
import { Facts } from '../facts'

export type GridColumn<Row> = {
  title: string
  render(row: Row): ReactNode
  /** The API's name for sorting by this column. */
  sort?: string
  /** Amounts and counts, which line up on the right. */
  numeric?: boolean
  /** For a cell of several lines: it takes the spare width, and on a phone the whole card's. */
  wide?: boolean
}

type Props<Row> = {
  rows: Row[]
  columns: GridColumn<Row>[]
  actions?: (row: Row) => ReactNode
}

/** Up to this many characters, text is a date or a name, which reads badly over two lines. */
const SHORT_TEXT = 22

function unbrokenIfShort(cell: ReactNode): ReactNode {
  const isShort = typeof cell === 'string' && cell.length <= SHORT_TEXT
  return isShort ? <span className="grid-short">{cell}</span> : cell
}

type Sorting = { sort?: string; onSort(sort: string | undefined): void }

export function GridTable<Row extends { id: string }>({
  rows,
  columns,
  actions,
  sort,
  onSort,
}: Props<Row> & Sorting): ReactElement {
  const shown: TableColumnType<Row>[] = columns.map((column) => ({
    key: column.sort ?? column.title,
    title: column.title,
    align: column.numeric ? 'right' : undefined,
    className: column.numeric ? 'figures' : column.wide ? 'grid-wide' : undefined,
    sorter: Boolean(column.sort),
    sortOrder:
      ({ [`${column.sort}`]: 'ascend', [`-${column.sort}`]: 'descend' } as const)[sort ?? ''] ??
      null,
    render: (_, row) => unbrokenIfShort(column.render(row)),
  }))
  if (actions) {
    shown.push({
      key: 'actions',
      className: 'grid-actions-cell',
      title: <span className="visually-hidden">Actions</span>,
      render: (_, row) => <div className="grid-actions row">{actions(row)}</div>,
    })
  }

  return (
    <Table
      rowKey="id"
      dataSource={rows}
      columns={shown}
      pagination={false}
      showSorterTooltip={false}
      onChange={(_page, _filters, sorter) => {
        const { columnKey, order } = [sorter].flat()[0]!
        onSort(order ? `${order === 'descend' ? '-' : ''}${columnKey}` : undefined)
      }}
    />
  )
}

/** On a phone, each row is a card headed by its first column. */
export function GridCards<Row extends { id: string }>({
  rows,
  columns: [first, ...rest],
  actions,
}: Props<Row>): ReactElement {
  return (
    <ul className="items">
      {rows.map((row) => (
        <li key={row.id}>
          <div className="grid-card-title">{first!.render(row)}</div>
          {rest
            .filter(({ wide }) => wide)
            .map(({ title, render }) => (
              <div key={title} className="grid-card-wide">
                {render(row)}
              </div>
            ))}
          <Facts of={rest.map(({ title, render, wide }) => [title, !wide && render(row)])} />
          {actions && <div className="grid-actions row">{actions(row)}</div>}
        </li>
      ))}
    </ul>
  )
}
