import { Form, Input, InputNumber, type InputNumberProps } from 'antd'
import type { ReactElement } from 'react'
import { required } from '~admin/kit/form/options'

/** antd would drop the comma of "1,5" and read 15. */
export function DecimalInput(props: InputNumberProps): ReactElement {
  return (
    <InputNumber
      controls={false}
      inputMode="decimal"
      parser={(text = '') => text.replace(',', '.')}
      {...props}
    />
  )
}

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
