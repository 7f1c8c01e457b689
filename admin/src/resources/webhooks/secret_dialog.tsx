import { Button } from 'antd'
import type { ReactElement } from 'react'
import { CopyField } from '~admin/kit/copy_field'
import { Dialog } from '~admin/kit/dialog'
import type { DialogProps } from '~admin/kit/form/form_dialog'

export function SecretDialog({ secret, onClose }: DialogProps & { secret: string }): ReactElement {
  return (
    <Dialog
      title="Copy the signing secret"
      maskClosable={false}
      onCancel={onClose}
      footer={<Button onClick={onClose}>Done</Button>}
    >
      <p>
        It is shown only this once. The other system uses it, with any Standard Webhooks library, to
        check that a request came from here.
      </p>
      <CopyField label="Signing secret" value={secret} />
    </Dialog>
  )
}
