import { Checkbox } from 'antd'
import type { CheckboxGroupProps } from 'antd/es/checkbox'
import type { ReactElement } from 'react'

/** A field's label cannot name a group, and no group may have the `aria-required` it is given. */
export function CheckboxChoices<Value>({
  label,
  ...props
}: CheckboxGroupProps<Value> & { label: string }): ReactElement {
  const aria = { 'role': 'group', 'aria-label': label, 'aria-required': undefined }
  return <Checkbox.Group {...props} {...aria} />
}
