import { Form, Input, Radio } from 'antd'
import { type ReactElement, useRef, useState } from 'react'
import type { Person } from '#core'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { api } from '~client/api'
import { standingLabel } from '~client/labels'
import { GUARDIAN_ROLES } from './guardian_roles'

type Values = {
  guardianId?: string
  firstName: string
  lastName?: string
  email?: string
  phone?: string
}

export function GuardianForm({
  student,
  onClose,
}: DialogProps & { student: Person }): ReactElement {
  const [isNew, setIsNew] = useState(true)
  // If linking fails after the account was made, trying again must not make a second.
  const created = useRef<string>(undefined)

  async function send({ guardianId, ...details }: Values): Promise<unknown> {
    if (isNew && !created.current) {
      const { data } = await api('POST /users', { body: { ...details, role: 'PARENT' } })
      created.current = data.id
    }
    return api('POST /users/:id/guardians', {
      params: student,
      body: { guardianId: (isNew ? created.current : guardianId)! },
    })
  }

  return (
    <FormDialog
      title={`Add a guardian for ${student.name}`}
      submitLabel="Add"
      doneMessage="Guardian added"
      send={send}
      onClose={onClose}
    >
      <Form.Item>
        <Radio.Group
          value={isNew}
          onChange={({ target }) => setIsNew(target.value)}
          options={[
            { value: true, label: 'Someone new' },
            { value: false, label: 'Someone already here' },
          ]}
        />
      </Form.Item>

      {isNew ? (
        <>
          <div className="field-row">
            <Form.Item name="firstName" label="First name" rules={required('Enter a first name.')}>
              <Input autoComplete="off" />
            </Form.Item>
            <Form.Item name="lastName" label="Last name">
              <Input autoComplete="off" />
            </Form.Item>
          </div>
          <Form.Item name="email" label="E-mail">
            <Input type="email" autoComplete="off" />
          </Form.Item>
          <Form.Item name="phone" label="Phone">
            <Input type="tel" autoComplete="off" />
          </Form.Item>
        </>
      ) : (
        <Form.Item name="guardianId" label="Guardian" rules={required('Choose a person.')}>
          <RecordPicker
            route="GET /users"
            query={{ role: GUARDIAN_ROLES }}
            describe={(user) => user.email ?? standingLabel(user)}
          />
        </Form.Item>
      )}
    </FormDialog>
  )
}
