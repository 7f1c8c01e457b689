import { Form } from 'antd'
import type { ReactElement } from 'react'
import { required } from './options'
import { RecordPicker } from './record_picker'

export function StudentField({ onChange }: { onChange?(): void }): ReactElement {
  return (
    <Form.Item name="studentId" label="Student" rules={required('Choose a student.')}>
      <RecordPicker
        route="GET /users"
        query={{ role: 'STUDENT' }}
        describe={({ guardians }) => guardians[0]?.name}
        onChange={onChange}
      />
    </Form.Item>
  )
}
