import type { ReactElement } from 'react'
import { CopyField } from '~admin/kit/copy_field'
import type { DialogProps } from '~admin/kit/form/form_dialog'
import { ShownOnceDialog } from '~admin/kit/shown_once_dialog'

export function SecretDialog({ secret, onClose }: DialogProps & { secret: string }): ReactElement {
  return (
    <ShownOnceDialog title="Copy the signing secret" onClose={onClose}>
      <p>
        It is shown only this once. The other system uses it, with any Standard Webhooks library, to
        check that a request came from here.
      </p>
      <CopyField label="Signing secret" value={secret} />
    </ShownOnceDialog>
  )
}
