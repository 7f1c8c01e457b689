import { Button } from 'antd'
import type { ReactElement, ReactNode } from 'react'
import { Dialog } from './dialog'
import type { DialogProps } from './form/form_dialog'

type Props = DialogProps & { title: string; children: ReactNode }

/** For a link or a secret that cannot be shown again, so a click outside does not close it. */
export function ShownOnceDialog({ title, onClose, children }: Props): ReactElement {
  return (
    <Dialog
      title={title}
      maskClosable={false}
      onCancel={onClose}
      footer={<Button onClick={onClose}>Done</Button>}
    >
      {children}
    </Dialog>
  )
}
