import { Form, Input } from 'antd'
import { Link, type LucideIcon, MonitorPlay, Paperclip, Type } from 'lucide-react'
import type { ComponentType, ReactElement } from 'react'
import type { ContentKindName } from '#academic'
import { FileField } from '~admin/kit/form/file_field'
import { required } from '~admin/kit/form/options'
import { RichTextEditor } from '~admin/kit/rich_text/rich_text_editor'

type ContentForm = {
  label: string
  icon: LucideIcon
  /** Its form items, named as the API's fields are. */
  Fields: ComponentType<{ isNew: boolean }>
}

/** A quiz has a page of its own instead. */
export type FormKind = Exclude<ContentKindName, 'QUIZ'>

export const CONTENT_FORMS: Record<FormKind, ContentForm> = {
  TEXT: { label: 'Text', icon: Type, Fields: TextFields },
  FILE: { label: 'File or video', icon: Paperclip, Fields: FileFields },
  LINK: { label: 'Link', icon: Link, Fields: () => <Address help="It opens in a new tab." /> },
  EMBED: {
    label: 'Embed',
    icon: MonitorPlay,
    Fields: () => (
      <Address help="From YouTube, Vimeo, GeoGebra, Desmos or Scratch. Nothing is fetched from there until a student taps it." />
    ),
  },
}

function TextFields(): ReactElement {
  return (
    <Form.Item name="body" label="Text" rules={required('Write something first.')}>
      <RichTextEditor label="Text" rows={10} />
    </Form.Item>
  )
}

function FileFields({ isNew }: { isNew: boolean }): ReactElement | null {
  if (!isNew) return null
  return (
    <FileField
      hint="A picture, PDF or Office file of up to 50 MB, or a video or recording of up to 500 MB."
      accept=".jpg,.jpeg,.png,.webp,.pdf,.docx,.xlsx,.pptx,video/*,audio/*"
    />
  )
}

function Address({ help }: { help: string }): ReactElement {
  return (
    <Form.Item name="url" label="Web address" extra={help} rules={required('Paste the address.')}>
      <Input type="url" placeholder="https://" />
    </Form.Item>
  )
}
