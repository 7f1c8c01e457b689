import { Form, Upload } from 'antd'
import { FileUp } from 'lucide-react'
import type { ReactElement } from 'react'
import { required } from './options'

type Props = { hint: string; accept?: string }

/** A form's one file, under the name `file`. */
export function FileField(props: Props): ReactElement {
  return (
    <Form.Item name="file" label="File" rules={required('Choose a file.')}>
      <FileDrop {...props} />
    </Form.Item>
  )
}

type DropProps = Props & { id?: string; value?: File; onChange?(file: File): void }

function FileDrop({ id, hint, accept, value, onChange }: DropProps): ReactElement {
  return (
    <Upload.Dragger
      id={id}
      accept={accept}
      showUploadList={false}
      beforeUpload={(file) => {
        onChange?.(file)
        return false
      }}
    >
      <FileUp size={22} aria-hidden />
      <div>
        <strong>{value?.name ?? 'Choose a file, or drop one here'}</strong>
      </div>
      <div className="muted">{hint}</div>
    </Upload.Dragger>
  )
}
