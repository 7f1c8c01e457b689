import { Form, Input } from 'antd'
import { PenLine } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { useNavigate } from 'react-router'
import type { CorrespondentsData } from '#notifications'
import { CheckboxChoices } from '~admin/kit/form/checkbox_choices'
import { Choice } from '~admin/kit/form/choice'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { api, type BodyOf } from '~client/api'
import { useApi } from '~client/use_api'

type Values = BodyOf<'POST /conversations'>

/** Shown only to someone who teaches the student, or with none given, any student. */
export function NewMessageButton({ studentId }: { studentId?: string }): ReactNode {
  const choices = (useApi('GET /correspondents').data?.data ?? []).filter(
    ({ side, student }) => side === 'TEACHER' && (!studentId || student.id === studentId)
  )
  if (choices.length === 0) return null

  return (
    <DialogButton
      type="primary"
      icon={<PenLine size={16} />}
      dialog={(onClose) => <NewMessage choices={choices} onClose={onClose} />}
    >
      New message
    </DialogButton>
  )
}

function NewMessage({
  choices,
  onClose,
}: DialogProps & { choices: CorrespondentsData[] }): ReactElement {
  const navigate = useNavigate()
  const [form] = Form.useForm<Values>()
  const guardiansOf = (id?: string): CorrespondentsData['people'] =>
    choices.find(({ student }) => student.id === id)?.people ?? []
  const addressedTo = (studentId?: string): Partial<Values> => ({
    studentId,
    recipientIds: guardiansOf(studentId).map(({ id }) => id),
  })
  const guardians = guardiansOf(Form.useWatch('studentId', form))

  return (
    <FormDialog
      title="New message"
      submitLabel="Send"
      doneMessage="Sent"
      form={form}
      initialValues={addressedTo(choices.length === 1 ? choices[0]!.student.id : undefined)}
      send={(body: Values) => api('POST /conversations', { body })}
      onDone={({ data }) => data.length === 1 && void navigate(`/conversations/${data[0]!.id}`)}
      onClose={onClose}
    >
      <Form.Item name="studentId" label="About" rules={required('Choose a student.')}>
        <Choice
          showSearch
          optionFilterProp="label"
          placeholder="One of your students"
          options={choices.map(({ student }) => ({ value: student.id, label: student.name }))}
          onChange={(id: string) => form.setFieldsValue(addressedTo(id))}
        />
      </Form.Item>
      <Form.Item
        name="recipientIds"
        label="To"
        hidden={guardians.length === 0}
        rules={required('Choose at least one guardian.')}
        extra={
          guardians.length > 1 && 'Each gets their own copy, and does not see the other’s replies.'
        }
      >
        <CheckboxChoices
          label="To"
          options={guardians.map(({ id, name }) => ({ value: id, label: name }))}
        />
      </Form.Item>
      <Form.Item name="body" label="Message" rules={required('Write your message.')}>
        <Input.TextArea rows={5} maxLength={5000} />
      </Form.Item>
    </FormDialog>
  )
}
