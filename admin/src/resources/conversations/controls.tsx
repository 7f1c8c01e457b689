import { Select, type SelectProps } from 'antd'
import type { CheckboxGroupProps } from 'antd/es/checkbox'
import type { ReactElement } from 'react'
import { CheckboxChoices } from '~admin/kit/form/checkbox_choices'

// A required Form.Item adds `aria-required`, which antd would put where it is not allowed.

export function Recipients(props: CheckboxGroupProps<string>): ReactElement {
  return <CheckboxChoices {...props} label="To" />
}

export function StudentSelect(props: SelectProps<string>): ReactElement {
  return <Select showSearch optionFilterProp="label" {...props} aria-required={undefined} />
}
