import { Button, Input, Select } from 'antd'
import { ListFilter, Search } from 'lucide-react'
import {
  Fragment,
  type ReactElement,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useState,
} from 'react'
import { ExportMenu } from './export_menu'
import type { GridFilter } from './filters'
import type { GridState } from './grid_state'

const TYPING_PAUSE_MS = 300

type Props = {
  noun: string
  state: GridState
  filters: GridFilter[]
  columns: { title: string; sort?: string }[]
  buttons?: ReactNode
  isNarrow: boolean
  isEmpty: boolean
  exportUrl(format: string): string
}

export function GridTools(props: Props): ReactElement {
  const { noun, state, filters, columns, buttons, isNarrow, isEmpty, exportUrl } = props
  const [filtersOpen, setFiltersOpen] = useState(
    filters.some(({ name }) => name in state.narrowing)
  )

  // Cards have no headings to press.
  const orders = columns.flatMap(({ title, sort }) =>
    isNarrow && sort
      ? [
          { value: sort, label: `${title}, ascending` },
          { value: `-${sort}`, label: `${title}, descending` },
        ]
      : []
  )

  return (
    <div className="grid-tools row">
      <SearchBox
        noun={noun}
        value={state.narrowing.q ?? ''}
        onChange={(q) => state.change({ q })}
      />

      {isNarrow && filters.length + orders.length > 0 && (
        <Button
          aria-label="Filters"
          aria-expanded={filtersOpen}
          icon={<ListFilter size={16} />}
          onClick={() => setFiltersOpen(!filtersOpen)}
        />
      )}
      {(filtersOpen || !isNarrow) && (
        <div className="grid-filters">
          {filters.map(({ name, render }) => (
            <Fragment key={name}>
              {render(state.narrowing[name], (value) => state.change({ [name]: value }))}
            </Fragment>
          ))}
          {orders.length > 0 && (
            <Select
              className="grid-filter"
              aria-label="Sort by"
              placeholder="Sort by"
              allowClear
              popupMatchSelectWidth={false}
              options={orders}
              value={state.sort}
              onChange={(sort) => state.change({ sort })}
            />
          )}
        </div>
      )}

      <div className="grid-end row">
        <ExportMenu exportUrl={exportUrl} isNarrow={isNarrow} disabled={isEmpty} />
        <div className="grid-buttons row">{buttons}</div>
      </div>
    </div>
  )
}

function SearchBox({
  noun,
  value,
  onChange,
}: {
  noun: string
  value: string
  onChange(text: string): void
}): ReactElement {
  const [typed, setTyped] = useState<string>()
  const search = useEffectEvent(onChange)

  // Once the address has what was typed, it is in charge again, and can be cleared at once.
  const [lastValue, setLastValue] = useState(value)
  if (value !== lastValue) {
    setLastValue(value)
    if (value === typed) setTyped(undefined)
  }

  useEffect(() => {
    if (typed === undefined) return undefined
    const timer = setTimeout(
      () => (typed === value ? setTyped(undefined) : search(typed)),
      TYPING_PAUSE_MS
    )
    return () => clearTimeout(timer)
  }, [typed, value])

  return (
    <Input
      className="grid-search"
      type="search"
      aria-label={`Search ${noun}`}
      placeholder="Search"
      maxLength={200}
      prefix={<Search size={16} className="muted" aria-hidden />}
      value={typed ?? value}
      onChange={({ target }) => setTyped(target.value)}
    />
  )
}
