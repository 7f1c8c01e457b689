import { Checkbox, Form, Input } from 'antd'
import type { ReactElement } from 'react'
import type { CatchUpData } from '#academic'
import { FileField } from '~admin/kit/form/file_field'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { api, type BodyOf } from '~client/api'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'

type Props = DialogProps & { catchUp: CatchUpData; kind: 'lesson' | 'file' | 'link' }
type Values = BodyOf<'POST /catch-ups/:id/materials'> & { file?: File }

export function MaterialForm({ catchUp, kind, onClose }: Props): ReactElement {
  const params = { id: catchUp.id }
  const query = { sessionId: catchUp.sessionId, status: ['OPEN', 'OVERDUE'], perPage: 1 }
  const others = (useApi('GET /catch-ups', { query }).data?.meta.total ?? 1) - 1

  function send({ file, ...values }: Values): Promise<unknown> {
    if (!file) return api('POST /catch-ups/:id/materials', { params, body: values })

    const body = new FormData()
    body.append('title', values.title ?? '')
    body.append('everyone', String(values.everyone ?? false))
    body.append('file', file)
    return api('POST /catch-ups/:id/files', { params, body })
  }

  return (
    <FormDialog title={`Add a ${kind}`} submitLabel="Add" send={send} onClose={onClose}>
      {kind === 'lesson' && <LessonField />}
      {kind === 'file' && <FileField hint="A picture, a PDF or an office document." />}
      {kind === 'link' && (
        <Form.Item name="url" label="Web address" rules={required('Enter the web address.')}>
          <Input type="url" autoFocus placeholder="https://" />
        </Form.Item>
      )}
      {kind !== 'lesson' && (
        <Form.Item name="title" label="What it is">
          <Input />
        </Form.Item>
      )}
      {others > 0 && (
        <Form.Item name="everyone" valuePropName="checked">
          <Checkbox>
            Also for the {counted(others, 'other student')} catching up on this session
          </Checkbox>
        </Form.Item>
      )}
    </FormDialog>
  )
}

function LessonField(): ReactElement {
  const courses = useApi('GET /courses', { query: { status: 'PUBLISHED', perPage: 200 } }).data
    ?.data

  return (
    <Form.Item
      name="lessonId"
      label="Lesson"
      extra="If it is locked for the student, or they are not on its course, they read it in the catch-up."
      rules={required('Choose a lesson.')}
    >
      <RecordPicker
        route="GET /lessons"
        query={{ hidden: false }}
        describe={({ courseId }) => courses?.find(({ id }) => id === courseId)?.title}
      />
    </Form.Item>
  )
}
