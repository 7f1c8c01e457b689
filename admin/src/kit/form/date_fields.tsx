import { Form, Input } from 'antd'
import type { ReactElement } from 'react'
import { required } from './options'

/** `startsOn`, and an `endsOn` that may be left empty. */
export function DateFields({ hint }: { hint?: string }): ReactElement {
  return (
    <div className="field-row">
      <Form.Item
        name="startsOn"
        label="First day"
        extra={hint}
        rules={required('Enter the first day.')}
      >
        <Input type="date" />
      </Form.Item>
      <Form.Item name="endsOn" label="Last day">
        <Input type="date" />
      </Form.Item>
    </div>
  )
}
