import { Form, Input, Select } from 'antd'
import type { ReactElement } from 'react'
import type { UserData } from '#core'
import { CheckboxChoices } from '~admin/kit/form/checkbox_choices'
import { Choice } from '~admin/kit/form/choice'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { optionsFrom, required } from '~admin/kit/form/options'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { api, type BodyOf } from '~client/api'
import { PURPOSE_LABELS } from '~client/consents'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'

export function SignedForm({
  student,
  onClose,
}: DialogProps & { student: UserData }): ReactElement {
  const { today, date, dateOf } = useFormats()
  const notices = useApi('GET /privacy-notices').data?.data ?? []

  return (
    <FormDialog
      title="Record a signed form"
      submitLabel="Record"
      doneMessage="Form recorded"
      initialValues={{ guardianId: student.guardians[0]?.id, signedOn: today(), granted: true }}
      send={(body: BodyOf<'POST /users/:id/consents'>) =>
        api('POST /users/:id/consents', { params: student, body })
      }
      onClose={onClose}
    >
      <p className="muted">Keep the paper: it is your proof. An entry cannot be edited.</p>
      <Form.Item name="guardianId" label="Signed by" rules={required('Choose a guardian.')}>
        <Choice options={student.guardians.map(({ id, name }) => ({ value: id, label: name }))} />
      </Form.Item>
      <Form.Item name="signedOn" label="Date signed" rules={required('Enter the form’s date.')}>
        <Input type="date" max={today()} />
      </Form.Item>
      <Form.Item name="granted" label="The guardian" rules={required('Choose one.')}>
        <RadioChoices
          options={[
            { value: true, label: 'Agrees to' },
            { value: false, label: 'Refuses or withdraws' },
          ]}
        />
      </Form.Item>
      <Form.Item name="purposes" label="Purposes" rules={required('Tick at least one.')}>
        <CheckboxChoices label="Purposes" options={optionsFrom(PURPOSE_LABELS)} />
      </Form.Item>
      {notices.length > 1 && (
        <Form.Item name="noticeId" label="Privacy notice on the form">
          <Select
            placeholder="The current version"
            options={notices.map(({ id, number, createdAt }) => ({
              value: id,
              label: `Version ${number}, from ${date(dateOf(createdAt))}`,
            }))}
          />
        </Form.Item>
      )}
    </FormDialog>
  )
}
