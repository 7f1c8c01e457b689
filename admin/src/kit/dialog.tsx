import { Modal, type ModalProps } from 'antd'
import { type ReactElement, type ReactNode, useEffect, useState } from 'react'
import { useHeldLayout } from './layout'

/** Mount it to open it. */
export function Dialog({ children, ...props }: Omit<ModalProps, 'open'>): ReactElement {
  useHeldLayout()
  return (
    <Modal open destroyOnHidden {...props}>
      <OnceShown>{children}</OnceShown>
    </Modal>
  )
}

/** Under reduced motion, antd draws a dialog before it is shown, when `autoFocus` has no effect. */
function OnceShown({ children }: { children: ReactNode }): ReactNode {
  const [isShown, setIsShown] = useState(false)
  useEffect(() => {
    const timer = setTimeout(() => setIsShown(true))
    return () => clearTimeout(timer)
  }, [])

  return isShown && children
}
