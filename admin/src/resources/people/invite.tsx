import { App, Button, type ButtonProps } from 'antd'
import { Link2 } from 'lucide-react'
import type { ReactElement } from 'react'
import type { UserData } from '#core'
import { CopyField } from '~admin/kit/copy_field'
import { Dialog } from '~admin/kit/dialog'
import { useFormats } from '~client/identity'
import { useSend } from '~client/use_api'

type Props = { person: UserData; size?: ButtonProps['size'] }

export default function Invite({ person, size }: Props): ReactElement {
  const { message } = App.useApp()
  const formats = useFormats()
  const invitation = useSend('POST /users/:id/invitation')
  const link = invitation.data?.data

  return (
    <>
      <Button
        size={size}
        type={person.hasPassword || size ? 'default' : 'primary'}
        icon={<Link2 size={16} />}
        loading={invitation.isPending}
        onClick={() =>
          invitation.mutate(
            { params: { id: person.id } },
            { onError: (error) => void message.error(error.message) }
          )
        }
      >
        {person.hasPassword ? 'New password link' : 'Invite'}
      </Button>

      {link && (
        <Dialog
          title={`Link for ${person.name}`}
          onCancel={invitation.reset}
          footer={<Button onClick={invitation.reset}>Done</Button>}
        >
          <p>
            {link.sentTo
              ? `We are e-mailing this to ${link.sentTo}. You can also pass it on yourself.`
              : `No e-mail is sent, so pass this on to ${person.firstName} yourself.`}{' '}
            Whoever opens it chooses the password.
          </p>
          <CopyField label="Invitation link" value={link.url} />
          <p className="muted">
            It works once, until {formats.dateTime(link.expiresAt)}, and replaces any earlier link.
          </p>
        </Dialog>
      )}
    </>
  )
}
