import { Button, Dropdown, Form, Input } from 'antd'
import { Ellipsis } from 'lucide-react'
import { type ReactElement, type ReactNode, useState } from 'react'
import type { LessonData, OutlineModule } from '#academic'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { useChange } from '~admin/kit/use_change'
import { api } from '~client/api'
import { counted } from '~client/labels'

export type OnStep = (id: string, by: 1 | -1) => void
type Part = OutlineModule | LessonData

const levelOf = (part: Part): 'modules' | 'lessons' => ('lessons' in part ? 'modules' : 'lessons')

/** What can be done to a module or a lesson. */
export function PartMenu({ part, onStep }: { part: Part; onStep: OnStep }): ReactElement {
  const [dialog, setDialog] = useState<ReactNode>()
  const change = useChange()
  const level = levelOf(part)
  const params = { id: part.id }
  const onClose = (): void => setDialog(undefined)

  const actions: Record<string, () => unknown> = {
    'Rename': () => setDialog(<Rename part={part} onClose={onClose} />),
    'Duplicate': () => change(api(`POST /${level}/:id/copies`, { params }), 'Copy made'),
    [part.hidden ? 'Show to students' : 'Hide from students']: () =>
      change(api(`PATCH /${level}/:id`, { params, body: { hidden: !part.hidden } })),
    'Move up': () => onStep(part.id, -1),
    'Move down': () => onStep(part.id, 1),
    'Remove': () => setDialog(<Remove part={part} onClose={onClose} />),
  }
  const items = Object.entries(actions).map(([label, onClick]) => ({ key: label, label, onClick }))

  return (
    <>
      <Dropdown trigger={['click']} menu={{ items }} autoFocus>
        <Button type="text" aria-label={`More for ${part.title}`} icon={<Ellipsis size={18} />} />
      </Dropdown>
      {dialog}
    </>
  )
}

export function Rename({ part, onClose }: DialogProps & { part: Part }): ReactElement {
  return (
    <FormDialog
      title="Rename"
      initialValues={part}
      send={({ title }: { title: string }) =>
        api(`PATCH /${levelOf(part)}/:id`, {
          params: { id: part.id },
          body: { title, version: part.version },
        })
      }
      onClose={onClose}
    >
      <Form.Item name="title" label="Title" rules={required('Enter a title.')}>
        <Input autoFocus />
      </Form.Item>
    </FormDialog>
  )
}

function Remove({ part, onClose }: DialogProps & { part: Part }): ReactElement {
  const lost = 'lessons' in part ? counted(part.lessons.length, 'lesson') : 'content'

  return (
    <FormDialog
      danger
      title={`Remove ${part.title}?`}
      submitLabel="Remove"
      send={() => api(`DELETE /${levelOf(part)}/:id`, { params: { id: part.id } })}
      onClose={onClose}
    >
      <p>
        Its {lost} will be deleted, and it will stop counting towards progress. This cannot be
        undone: hide it instead if you may want it back.
      </p>
    </FormDialog>
  )
}
