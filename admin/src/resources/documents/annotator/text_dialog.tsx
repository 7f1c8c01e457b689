import { Input } from 'antd'
import { type ReactElement, useState } from 'react'
import { Dialog } from '~admin/kit/dialog'

type Props = { initial: string; onDone(text: string): void; onClose(): void }

/** Text is typed at full size, where a phone's keyboard and dictation work as they do elsewhere. */
export function TextDialog({ initial, onDone, onClose }: Props): ReactElement {
  const [text, setText] = useState(initial)
  const done = (): void => onDone(text.trim())

  return (
    <Dialog
      title={initial ? 'Change the text' : 'Add text'}
      width={440}
      okText={initial ? 'Change' : 'Add'}
      onOk={done}
      onCancel={onClose}
    >
      <Input.TextArea
        aria-label="Text"
        autoFocus
        dir="auto"
        rows={3}
        maxLength={1000}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onPressEnter={(event) => {
          if (event.shiftKey || event.nativeEvent.isComposing) return
          event.preventDefault()
          done()
        }}
      />
    </Dialog>
  )
}
