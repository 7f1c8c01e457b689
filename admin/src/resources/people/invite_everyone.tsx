import { Checkbox, Form } from 'antd'
import { Link2 } from 'lucide-react'
import { type ReactElement, type ReactNode, useState } from 'react'
import type { InvitationsData } from '#auth'
import { CopyField } from '~admin/kit/copy_field'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { Loaded } from '~admin/kit/loaded'
import { ShownOnceDialog } from '~admin/kit/shown_once_dialog'
import { useHolds } from '~admin/shell/access'
import { api, type BodyOf } from '~client/api'
import { useFormats } from '~client/identity'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'

type Values = BodyOf<'POST /invitations'>

const NOUNS = { PARENT: 'guardian', TEACHER: 'teacher' }

export function InviteEveryone(): ReactNode {
  const [result, setResult] = useState<InvitationsData>()
  if (!useHolds('users.invite')) return null

  return (
    <>
      <DialogButton
        icon={<Link2 size={16} />}
        dialog={(onClose) => <InviteForm onClose={onClose} onDone={setResult} />}
      >
        Invite everyone
      </DialogButton>
      {result && <Links {...result} onClose={() => setResult(undefined)} />}
    </>
  )
}

function InviteForm({
  onClose,
  onDone,
}: DialogProps & { onDone(result: InvitationsData): void }): ReactElement {
  const [form] = Form.useForm<Values>()
  const query = useApi('GET /invitees')
  const role = Form.useWatch('role', form)
  const invited = query.data?.data.find((each) => each.role === role)?.invited ?? 0

  return (
    <FormDialog
      title="Invite everyone"
      submitLabel="Invite"
      form={form}
      initialValues={{ role: 'PARENT' }}
      send={(body: Values) => api('POST /invitations', { body })}
      onDone={({ data }) => onDone(data)}
      onClose={onClose}
    >
      <p>
        Everyone who has no password gets a link at which to choose one. It is e-mailed where it can
        be, and you are shown the rest to pass on. Guardians then let their children in.
      </p>
      <Loaded query={query}>
        {(groups) => (
          <Form.Item name="role" label="Not invited yet" rules={required('Choose whom to invite.')}>
            <RadioChoices
              options={groups.map((each) => ({
                value: each.role,
                label: counted(each.uninvited, NOUNS[each.role]),
              }))}
            />
          </Form.Item>
        )}
      </Loaded>
      {invited > 0 && (
        <Form.Item name="again" valuePropName="checked" extra="Their earlier links stop working.">
          <Checkbox>Also {counted(invited, NOUNS[role])} with an unused link</Checkbox>
        </Form.Item>
      )}
    </FormDialog>
  )
}

function Links({ invitations, remaining, onClose }: InvitationsData & DialogProps): ReactElement {
  const { dateTime } = useFormats()
  const byHand = invitations.filter(({ sentTo }) => !sentTo)
  const mailed = invitations.length - byHand.length

  return (
    <ShownOnceDialog title={counted(invitations.length, 'invitation')} onClose={onClose}>
      {invitations.length === 0 && <p>Nobody was waiting for one.</p>}
      {mailed > 0 && <p>We are e-mailing {counted(mailed, 'link')}.</p>}
      {remaining > 0 && <p>Choose Invite everyone again for the other {remaining}.</p>}
      {byHand.length > 0 && (
        <div className="stack">
          <p>
            No e-mail is sent for these, so pass each on yourself. They are not shown again. Each
            works once, until {dateTime(byHand[0]!.expiresAt)}.
          </p>
          {byHand.map(({ user, url }) => (
            <div key={user.id}>
              <strong>{user.name}</strong>
              <CopyField label={`Link for ${user.name}`} value={url} />
            </div>
          ))}
        </div>
      )}
    </ShownOnceDialog>
  )
}
