import { Form, Input } from 'antd'
import type { ReactElement } from 'react'
import type { UserData } from '#core'
import type { Role, RoleTemplate } from '#shared'
import { Choice } from '~admin/kit/form/choice'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { api, type BodyOf } from '~client/api'
import { useMe } from '~client/identity'
import { standingLabel } from '~client/labels'

type Standing = { role: Role; roleTemplate: RoleTemplate | null }
type Values = Omit<BodyOf<'POST /users'>, keyof Standing> & { standing: string }

// A template is offered as a role of its own, which is how staff think of it.
const STANDINGS: Standing[] = [
  { role: 'STUDENT', roleTemplate: null },
  { role: 'PARENT', roleTemplate: null },
  { role: 'TEACHER', roleTemplate: null },
  { role: 'TEACHER', roleTemplate: 'ASSESSOR' },
  { role: 'FINANCE_ADMIN', roleTemplate: null },
  { role: 'CENTER_SUPERVISOR', roleTemplate: null },
  { role: 'CENTER_SUPERVISOR', roleTemplate: 'RECEPTIONIST' },
  { role: 'CENTER_ADMIN', roleTemplate: null },
  { role: 'CENTER_ADMIN', roleTemplate: 'IT_MANAGER' },
  { role: 'VENDOR', roleTemplate: null },
  { role: 'SUPER_ADMIN', roleTemplate: null },
]

const keyOf = ({ role, roleTemplate }: Standing): string => roleTemplate ?? role

type Props = DialogProps & { person?: UserData; onDone?(person: UserData): void }

export function PersonForm({ person, onClose, onDone }: Props): ReactElement {
  const me = useMe()
  const [form] = Form.useForm<Values>()
  const isStudent = Form.useWatch('standing', form) === 'STUDENT'
  const isSignInFixed = person && !person.can.controlSignIn
  const isRoleFixed =
    person && (isSignInFixed || !person.can.changeStanding || person.role === 'STUDENT')

  const offered = STANDINGS.filter(({ role }) => {
    if (role === 'SUPER_ADMIN') return me.role === 'SUPER_ADMIN'
    return role !== 'STUDENT' || !person || person.role === 'STUDENT'
  })

  function send({ standing, ...details }: Values): Promise<{ data: UserData }> {
    const body = { ...details, ...STANDINGS.find((each) => keyOf(each) === standing)! }
    return person
      ? api('PATCH /users/:id', { params: person, body: { ...body, version: person.version } })
      : api('POST /users', { body })
  }

  return (
    <FormDialog
      form={form}
      title={person ? `Edit ${person.name}` : 'Add a person'}
      doneMessage="Saved"
      initialValues={person && { ...person, standing: keyOf(person) }}
      fieldFor={{ role: 'standing', roleTemplate: 'standing' }}
      send={send}
      onDone={({ data }) => onDone?.(data)}
      onClose={onClose}
    >
      <Form.Item name="standing" label="Role" rules={required('Choose a role.')}>
        <Choice
          disabled={isRoleFixed}
          options={offered.map((each) => ({ value: keyOf(each), label: standingLabel(each) }))}
        />
      </Form.Item>
      <div className="field-row">
        <Form.Item name="firstName" label="First name" rules={required('Enter a first name.')}>
          <Input autoComplete="off" />
        </Form.Item>
        <Form.Item name="lastName" label="Last name">
          <Input autoComplete="off" />
        </Form.Item>
      </div>
      {isStudent && (
        <Form.Item name="dateOfBirth" label="Date of birth">
          <Input type="date" />
        </Form.Item>
      )}
      <Form.Item name="email" label="E-mail">
        <Input type="email" autoComplete="off" disabled={isSignInFixed} />
      </Form.Item>
      <Form.Item
        name="username"
        label="Username"
        extra={
          !person &&
          'Students, and anyone without an e-mail, are given one if you leave this empty.'
        }
      >
        <Input autoComplete="off" disabled={isSignInFixed} />
      </Form.Item>
      <Form.Item name="phone" label="Phone">
        <Input type="tel" autoComplete="off" />
      </Form.Item>
    </FormDialog>
  )
}
