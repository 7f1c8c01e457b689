import { type KeyboardEvent, type ReactElement, useId } from 'react'
import type { Criterion } from '#academic'
import { hasKeyboard } from '~admin/kit/has_keyboard'

type Props = {
  criteria: Criterion[]
  outOf: number
  /** The place of each criterion's chosen level, or -1. */
  value?: number[]
  onChange?(levels: number[]): void
}

/** A form control that marks by rubric. A digit chooses that level, and moves on. */
export function RubricField({ criteria, outOf, value = [], onChange }: Props): ReactElement {
  const name = useId()
  const choose = (row: number, level: number): void =>
    onChange?.(criteria.map((_, index) => (index === row ? level : (value[index] ?? -1))))
  const total = criteria.reduce(
    (sum, { levels }, row) => sum + (levels[value[row] ?? -1]?.points ?? 0),
    0
  )

  function onKey(event: KeyboardEvent<HTMLElement>, row: number): void {
    const level = Number(event.key) - 1
    if (event.ctrlKey || event.metaKey || event.altKey || !criteria[row]!.levels[level]) return
    event.preventDefault()
    choose(row, level)
    const { currentTarget: group } = event
    const following =
      group.nextElementSibling?.querySelector('input') ??
      group.closest('form')?.querySelector('textarea')
    following?.focus()
  }

  return (
    <div className="rubric">
      {criteria.map((criterion, row) => (
        <fieldset key={row} onKeyDown={(event) => onKey(event, row)}>
          <legend>{criterion.name}</legend>
          {criterion.levels.map(({ label, points }, level) => (
            <label key={label}>
              <input
                type="radio"
                name={`${name}-${row}`}
                autoFocus={row + level === 0 && hasKeyboard()}
                checked={value[row] === level}
                onChange={() => choose(row, level)}
              />
              <span>
                {label} <span className="muted">{points} pt</span>
              </span>
            </label>
          ))}
        </fieldset>
      ))}
      <strong role="status">
        Mark: {total} out of {outOf}
      </strong>
    </div>
  )
}
