import { Form, Input } from 'antd'
import type { ReactElement } from 'react'
import { required } from '~admin/kit/form/options'

export function CurrentPassword(): ReactElement {
  return (
    <Form.Item
      name="currentPassword"
      label="Current password"
      rules={required('Enter your current password.')}
    >
      <Input.Password autoComplete="current-password" />
    </Form.Item>
  )
}
