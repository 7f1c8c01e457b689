import { Form, Input } from 'antd'
import type { ReactElement } from 'react'
import type { Person } from '#core'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { StudentField } from '~admin/kit/form/student_field'
import { api, type BodyOf } from '~client/api'

export function GrantCredit({ student }: { student?: Person }): ReactElement {
  return (
    <DialogButton dialog={(onClose) => <GrantForm {...{ student, onClose }} />}>
      Grant a credit
    </DialogButton>
  )
}

function GrantForm({ student, onClose }: DialogProps & { student?: Person }): ReactElement {
  return (
    <FormDialog
      title={student ? `Grant ${student.name} a credit` : 'Grant a make-up credit'}
      submitLabel="Grant"
      doneMessage="Credit granted"
      send={(values: BodyOf<'POST /make-up-credits'>) =>
        api('POST /make-up-credits', {
          body: { ...values, studentId: student?.id ?? values.studentId },
        })
      }
      onClose={onClose}
    >
      {!student && <StudentField />}
      <Form.Item
        name="cohortId"
        label="Cohort that was missed"
        extra="This decides which sessions the family is offered."
        rules={required('Choose a cohort.')}
      >
        <RecordPicker route="GET /cohorts" />
      </Form.Item>
      <Form.Item
        name="expiresOn"
        label="Last day"
        extra="Left empty, it lasts as long as any other."
      >
        <Input type="date" />
      </Form.Item>
      <Form.Item name="note" label="Note, for staff only">
        <Input maxLength={500} />
      </Form.Item>
    </FormDialog>
  )
}
