import type { ReactElement } from 'react'
import { ATTACHMENT_HINT, ATTACHMENT_TYPES } from '~client/ticket_files'
import { FileField, type OnChoose } from '~portal/ui/file_field'

export function AttachmentField({ onChoose }: OnChoose): ReactElement {
  return (
    <FileField
      label="Add a photo or file (optional)"
      hint={ATTACHMENT_HINT}
      accept={ATTACHMENT_TYPES}
      onChoose={onChoose}
    />
  )
}
