import { Modal, type ModalProps } from 'antd'
import type { ReactElement } from 'react'
import { useHeldLayout } from './layout'

/** Mount it to open it. */
export function Dialog(props: Omit<ModalProps, 'open'>): ReactElement {
  useHeldLayout()
  // Without `destroyOnHidden`, antd first draws it hidden, where `autoFocus` has no effect.
  return <Modal open destroyOnHidden {...props} />
}
