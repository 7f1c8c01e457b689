import { Button } from 'antd'
import { type ReactElement, useState } from 'react'
import { Link } from 'react-router'
import type { ReportFigure, ReportValues } from '#reporting'
import { useWording } from './wording'

export type Line = { label: string; values: ReportValues; rowsOf(figure: string): string }

export type FigureTableProps = {
  /** What the lines are: "Month". */
  by: string
  figures: Pick<ReportFigure, 'name' | 'label' | 'unit'>[]
  lines: Line[]
  total?: Line
}

const SHOWN_AT_FIRST = 25

/** Every figure is a link to its rows. It is also how a keyboard reaches what a chart shows. */
export function FigureTable({ by, figures, lines, total }: FigureTableProps): ReactElement {
  const wording = useWording()
  const [showsAll, setShowsAll] = useState(false)
  const shown = showsAll ? lines : lines.slice(0, SHOWN_AT_FIRST)

  const row = ({ label, values, rowsOf }: Line, key = 0): ReactElement => (
    <tr key={key}>
      <th scope="row">{label}</th>
      {figures.map(({ name, label: figure, unit }) => {
        const text = wording.value(values[name], unit)
        const hasRows =
          unit === 'COUNT' || unit === 'MINUTES' ? values[name] : values[name] !== null
        return (
          <td key={name}>
            {hasRows ? (
              <Link
                to={rowsOf(name)}
                className={values[name] || unit === 'PERCENT' ? undefined : 'muted'}
                aria-label={`${label}, ${figure}: ${text}`}
              >
                {text}
              </Link>
            ) : (
              <span className="muted">{text}</span>
            )}
          </td>
        )
      })}
    </tr>
  )

  return (
    <>
      <div className="figure-table" tabIndex={0} role="group" aria-label={`Figures by ${by}`}>
        <table>
          <thead>
            <tr>
              {[by, ...figures.map(({ label }) => label)].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{shown.map(row)}</tbody>
          {total && <tfoot>{row(total)}</tfoot>}
        </table>
      </div>
      {shown.length < lines.length && (
        <Button className="figure-table-more" type="link" onClick={() => setShowsAll(true)}>
          Show all {lines.length}
        </Button>
      )}
    </>
  )
}
