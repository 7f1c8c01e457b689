import { Form, Input } from 'antd'
import type { ReactElement } from 'react'
import type { MembershipData } from '#academic'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { StudentField } from '~admin/kit/form/student_field'
import { api, type BodyOf } from '~client/api'
import { useFormats } from '~client/identity'

type Props = DialogProps & {
  membership?: MembershipData
  /** For a new membership, the side of it that the page already gives. */
  fixed?: { cohortId?: string; studentId?: string }
}

export function MembershipForm({ membership, fixed, onClose }: Props): ReactElement {
  const today = useFormats().today()

  return (
    <FormDialog
      title={membership ? `${membership.student.name} in ${membership.cohort.name}` : 'Enrol'}
      submitLabel={membership ? 'Save' : 'Enrol'}
      doneMessage={membership ? 'Dates saved' : 'Enrolled'}
      initialValues={membership ?? { startsOn: today }}
      send={(values: BodyOf<'POST /memberships'>) =>
        membership
          ? api('PATCH /memberships/:id', {
              params: membership,
              body: { ...values, version: membership.version },
            })
          : api('POST /memberships', { body: { ...fixed, ...values } })
      }
      onClose={onClose}
    >
      {fixed?.cohortId && <StudentField />}
      {fixed?.studentId && (
        <Form.Item name="cohortId" label="Cohort" rules={required('Choose a cohort.')}>
          <RecordPicker route="GET /cohorts" describe={({ teacher }) => teacher?.name} />
        </Form.Item>
      )}
      <div className="field-row">
        <Form.Item name="startsOn" label="First day" rules={required('Enter the first day.')}>
          <Input type="date" />
        </Form.Item>
        <Form.Item name="endsOn" label="Last day">
          <Input type="date" />
        </Form.Item>
      </div>
    </FormDialog>
  )
}
