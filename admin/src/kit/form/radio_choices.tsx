import { Radio, type RadioGroupProps } from 'antd'
import { type ReactElement, useState } from 'react'

// antd marks a required group `aria-required`, which is allowed only on an element with this role.
const GROUP = { role: 'radiogroup' }

export function RadioChoices(props: RadioGroupProps): ReactElement {
  const [label, setLabel] = useState<string>()
  // The field's label points at the group, but a label names only inputs.
  const readLabel = (group: HTMLElement | null): void => {
    if (group) setLabel(group.closest('.ant-form-item')?.querySelector('label')?.title || undefined)
  }

  return <Radio.Group {...GROUP} ref={readLabel} aria-label={label} {...props} />
}
