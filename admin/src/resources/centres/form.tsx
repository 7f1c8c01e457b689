import { type ButtonProps, Form, Input } from 'antd'
import { Plus } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import type { OpenedCentre } from '#auth'
import { CopyField } from '~admin/kit/copy_field'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { ShownOnceDialog } from '~admin/kit/shown_once_dialog'
import { api, type BodyOf } from '~client/api'
import { useFormats, useMe } from '~client/identity'
import { RegionalFields } from '../settings/regional_fields'

export function AddCentre({ type }: Pick<ButtonProps, 'type'>): ReactElement {
  const { timezone, currency, locale } = useMe().centre
  const [opened, setOpened] = useState<OpenedCentre>()

  const form = (onClose: () => void): ReactElement => (
    <FormDialog
      title="Add a centre"
      submitLabel="Create centre"
      initialValues={{ timezone, currency, locale }}
      send={(body: BodyOf<'POST /centres'>) => api('POST /centres', { body })}
      onDone={({ data }) => setOpened(data)}
      onClose={onClose}
    >
      <Form.Item name="name" label="Centre name" rules={required('Enter the centre’s name.')}>
        <Input autoFocus />
      </Form.Item>
      <RegionalFields />
      <div className="field-row">
        <Form.Item
          name="adminFirstName"
          label="Admin’s first name"
          rules={required('Enter the first admin’s name.')}
        >
          <Input autoComplete="off" />
        </Form.Item>
        <Form.Item name="adminLastName" label="Admin’s last name">
          <Input autoComplete="off" />
        </Form.Item>
      </div>
      <Form.Item name="adminEmail" label="Admin’s e-mail" rules={required('Enter their e-mail.')}>
        <Input type="email" autoComplete="off" />
      </Form.Item>
    </FormDialog>
  )

  return (
    <>
      <DialogButton type={type} icon={<Plus size={16} />} dialog={form}>
        Add centre
      </DialogButton>
      {opened && <Ready centre={opened} onClose={() => setOpened(undefined)} />}
    </>
  )
}

function Ready({ centre, onClose }: { centre: OpenedCentre; onClose(): void }): ReactElement {
  const { url, expiresAt } = centre.invitation

  return (
    <ShownOnceDialog title={`${centre.name} is ready`} onClose={onClose}>
      <p>Send this link to its admin, who will choose a password and be signed in.</p>
      <CopyField label="Invitation link" value={url} />
      <p className="muted">
        It works once, until {useFormats().dateTime(expiresAt)}. For a new one, switch to the centre
        and open the admin’s page under People.
      </p>
    </ShownOnceDialog>
  )
}
