import { Button, Form, Input } from 'antd'
import { Plus, X } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { DecimalInput } from '~admin/kit/form/decimal_input'
import { required } from '~admin/kit/form/options'

type RowsProps = {
  name: string
  label: string
  /** One row, in the singular: "choice". */
  noun: string
  least: number
  extra: string
  start?(row: number): ReactNode
  children(row: number): ReactNode
}

export function Rows({
  name,
  label,
  noun,
  least,
  extra,
  start,
  children,
}: RowsProps): ReactElement {
  return (
    <Form.Item label={label} extra={extra} required={least > 0}>
      <Form.List name={name}>
        {(rows, { add, remove }, { errors }) => (
          <div className="question-rows">
            {rows.map(({ key, name: row }) => (
              <div key={key} className="question-row">
                {start?.(row)}
                <div className="question-grow">{children(row)}</div>
                <Button
                  type="text"
                  aria-label={`Remove ${noun} ${row + 1}`}
                  icon={<X size={16} />}
                  disabled={rows.length <= least}
                  onClick={() => remove(row)}
                />
              </div>
            ))}
            <Form.ErrorList errors={errors} />
            <Button size="small" icon={<Plus size={14} />} onClick={() => add({})}>
              Add {noun}
            </Button>
          </div>
        )}
      </Form.List>
    </Form.Item>
  )
}

export function Line({
  row,
  field = 'text',
  label,
}: {
  row: number
  field?: string
  label: string
}): ReactElement {
  return (
    <Form.Item name={[row, field]} rules={required('Fill this in, or remove the row.')}>
      <Input aria-label={`${label} ${row + 1}`} placeholder={`${label} ${row + 1}`} />
    </Form.Item>
  )
}

type OutcomeProps = { row: number; hidden?: boolean; least?: number }

/** What one answer is told, and what it earns if that is not the usual. */
export function Outcome({ row, hidden, least = 0 }: OutcomeProps): ReactElement {
  return (
    <>
      <Form.Item name={[row, 'feedback']} hidden={hidden}>
        <Input aria-label={`Feedback ${row + 1}`} placeholder="Feedback for this one" />
      </Form.Item>
      <Form.Item name={[row, 'credit']} hidden={hidden} className="question-credit">
        <DecimalInput
          inputMode="text"
          aria-label={`Part marks ${row + 1}, as a percentage`}
          placeholder="Part marks"
          min={least}
          max={100}
          suffix="%"
        />
      </Form.Item>
    </>
  )
}
