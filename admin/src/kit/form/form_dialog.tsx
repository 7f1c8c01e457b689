import { App, Button } from 'antd'
import type { ReactElement } from 'react'
import { Dialog } from '../dialog'
import { ApiForm, type ApiFormProps } from './api_form'

export type DialogProps = { onClose(): void }

type Props<Values, Result> = Omit<ApiFormProps<Values, Result>, 'buttons'> &
  DialogProps & {
    title: string
    submitLabel?: string
    /** Announced once it has been saved. */
    doneMessage?: string
    danger?: boolean
    width?: number
  }

/** An `ApiForm` in a dialog. Mount it to open it; `DialogButton` does that. */
export function FormDialog<Values extends object, Result>(
  props: Props<Values, Result>
): ReactElement {
  const {
    title,
    submitLabel = 'Save',
    doneMessage,
    danger,
    width = 520,
    onClose,
    onDone,
    ...form
  } = props
  const { message } = App.useApp()

  return (
    <Dialog title={title} width={width} footer={null} maskClosable={false} onCancel={onClose}>
      <ApiForm
        {...form}
        onDone={(result) => {
          if (doneMessage) void message.success(doneMessage)
          onClose()
          onDone?.(result)
        }}
        buttons={(isSending) => (
          <>
            <Button onClick={onClose}>{danger ? 'Go back' : 'Cancel'}</Button>
            <Button type="primary" htmlType="submit" danger={danger} loading={isSending}>
              {submitLabel}
            </Button>
          </>
        )}
      />
    </Dialog>
  )
}
