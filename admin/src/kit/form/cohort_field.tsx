import { Form } from 'antd'
import type { ReactElement } from 'react'
import { required } from './options'
import { RecordPicker } from './record_picker'

export function CohortField({ onChange }: { onChange?(): void }): ReactElement {
  return (
    <Form.Item name="cohortId" label="Cohort" rules={required('Choose a cohort.')}>
      <RecordPicker
        route="GET /cohorts"
        describe={({ teacher }) => teacher?.name}
        onChange={onChange}
      />
    </Form.Item>
  )
}
