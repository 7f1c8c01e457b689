import { Button, Input } from 'antd'
import { Plus } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { useChange } from '~admin/kit/use_change'

type Props = { noun: string; label: string; send(title: string): Promise<unknown> }

/** Type a title, press Enter, and type the next. */
export function AddPart({ noun, label, send }: Props): ReactElement {
  const [title, setTitle] = useState('')
  const change = useChange()

  function add(): void {
    if (!title.trim()) return
    const sending = send(title)
    setTitle('')
    sending.catch(() => setTitle((typed) => typed || title))
    void change(sending)
  }

  return (
    <div className="outline-add">
      <Input
        aria-label={label}
        placeholder={`Title of a new ${noun}`}
        maxLength={200}
        value={title}
        onChange={({ target }) => setTitle(target.value)}
        onPressEnter={add}
      />
      <Button icon={<Plus size={16} />} disabled={!title.trim()} onClick={add}>
        Add {noun}
      </Button>
    </div>
  )
}
