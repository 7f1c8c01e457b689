import { Radio, type RadioGroupProps } from 'antd'
import { type ReactElement, useEffect } from 'react'

// antd marks a required group `aria-required`, which is allowed only on an element with this role.
const GROUP = { role: 'radiogroup' }

export function RadioChoices(props: RadioGroupProps): ReactElement {
  const { id = '' } = props

  // The field's label points at the group, but a label names only inputs.
  useEffect(() => {
    const group = document.getElementById(id)
    const label = document.querySelector<HTMLElement>(`label[for="${CSS.escape(id)}"]`)
    if (group && label?.title) group.ariaLabel ??= label.title
  }, [id])

  return <Radio.Group {...GROUP} {...props} />
}
