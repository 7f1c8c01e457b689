import { Button, Checkbox, Form, Input, InputNumber, Upload, type UploadFile } from 'antd'
import { Paperclip, Plus } from 'lucide-react'
import { type ReactElement, type ReactNode, useRef } from 'react'
import { useNavigate } from 'react-router'
import type { HomeworkData, NewHomework } from '#academic'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { RichTextEditor } from '~admin/kit/rich_text/rich_text_editor'
import { useHolds } from '~admin/shell/access'
import { api } from '~client/api'
import { filesForm } from '~client/files_form'
import { addDays } from '~client/formats'
import { useFormats } from '~client/identity'
import { RubricPicker, StudentsPicker } from './pickers'

type Values = NewHomework & { files: UploadFile[] }
type Props = DialogProps & {
  homework?: HomeworkData
  /** Starts a new piece from this one. */
  copyOf?: HomeworkData
  cohortId?: string
}

export function SetHomework({ cohortId }: { cohortId?: string }): ReactNode {
  if (!useHolds('homework.manage')) return null
  return (
    <DialogButton
      type="primary"
      icon={<Plus size={16} />}
      dialog={(onClose) => <HomeworkForm {...{ cohortId, onClose }} />}
    >
      Set homework
    </DialogButton>
  )
}

export function HomeworkForm({ homework, copyOf, cohortId, onClose }: Props): ReactElement {
  const [form] = Form.useForm<Values>()
  const navigate = useNavigate()
  const { today } = useFormats()
  const chosenCohortId = Form.useWatch('cohortId', form) ?? homework?.cohort?.id
  const hasRubric = Boolean(Form.useWatch('rubricId', form))
  const isDraft = Form.useWatch('draft', form)
  const saved = useRef(homework)
  const start = homework ?? copyOf

  /** New homework is a draft until its files are up. If one is refused, the next try carries on. */
  async function send({
    files,
    draft,
    cohortId: cohort,
    studentIds,
    ...rest
  }: Values): Promise<HomeworkData> {
    const body = { ...rest, studentIds: studentIds?.length ? studentIds : undefined }
    if (!homework && saved.current) await api('DELETE /homework/:id', { params: saved.current })
    if (!homework) saved.current = undefined

    const saving = saved.current
      ? api('PATCH /homework/:id', {
          params: saved.current,
          body: { ...body, version: saved.current.version },
        })
      : api('POST /homework', { body: { ...body, cohortId: cohort ?? undefined, draft: true } })
    let params = (saved.current = (await saving).data)

    for (const { id } of params.attachments.filter(
      (each) => !files.some(({ uid }) => uid === each.id)
    )) {
      await api('DELETE /homework/:id/files/:storedFileId', {
        params: { id: params.id, storedFileId: id },
      })
    }
    const fresh = files.flatMap(({ originFileObj }) => originFileObj ?? [])
    if (fresh.length > 0) await api('POST /homework/:id/files', { params, body: filesForm(fresh) })
    if (!homework && !draft) params = (await api('POST /homework/:id/publication', { params })).data
    return params
  }

  return (
    <FormDialog
      title={homework ? 'Edit homework' : 'Set homework'}
      submitLabel={homework ? 'Save' : isDraft ? 'Save draft' : 'Set homework'}
      doneMessage={
        homework || isDraft ? 'Homework saved' : 'Homework set. The families have been told.'
      }
      width={680}
      form={form}
      initialValues={{
        cohortId,
        title: start?.title,
        instructions: start?.instructions,
        points: start?.points ?? 10,
        allowsChanges: start?.allowsChanges ?? true,
        rubricId: start?.rubric?.id,
        dueOn: homework?.dueOn ?? addDays(today(), 7),
        studentIds: homework?.studentIds ?? [],
        files: homework?.attachments.map(({ id, name }) => ({ uid: id, name })) ?? [],
      }}
      send={send}
      onDone={({ id }) => homework || void navigate(`/homework/${id}`)}
      onClose={onClose}
    >
      <Form.Item name="title" label="Title" rules={required('Give it a title.')}>
        <Input autoFocus />
      </Form.Item>
      {!homework && (
        <Form.Item name="cohortId" label="Cohort" required>
          <RecordPicker
            route="GET /cohorts"
            allowClear
            onChange={() => form.setFieldValue('studentIds', [])}
          />
        </Form.Item>
      )}
      {!homework?.wholeCohort && (
        <Form.Item
          name="studentIds"
          label="Only these students"
          rules={homework && required('Choose at least one student.')}
        >
          <StudentsPicker cohortId={chosenCohortId} />
        </Form.Item>
      )}
      <Form.Item name="instructions" label="What to do">
        <RichTextEditor label="What to do" rows={4} />
      </Form.Item>
      <Form.Item
        name="files"
        extra={
          Boolean(copyOf?.attachments.length) &&
          'The original’s files are not copied. Attach any that you need.'
        }
        valuePropName="fileList"
        getValueFromEvent={({ fileList }: { fileList: UploadFile[] }) => fileList}
      >
        <Upload
          multiple
          accept=".pdf,.jpg,.jpeg,.png,.webp,.docx,.xlsx,.pptx"
          beforeUpload={() => false}
        >
          <Button icon={<Paperclip size={16} />}>Attach files</Button>
        </Upload>
      </Form.Item>
      <div className="field-row">
        <Form.Item name="dueOn" label="Due" rules={required('Enter the due date.')}>
          <Input type="date" />
        </Form.Item>
        <Form.Item name="rubricId" label="Rubric">
          <RubricPicker kept={start?.rubric} />
        </Form.Item>
        {!hasRubric && (
          <Form.Item name="points" label="Out of" rules={required('Enter the points.')}>
            <InputNumber min={1} max={1000} precision={0} inputMode="numeric" />
          </Form.Item>
        )}
      </div>
      <Form.Item name="allowsChanges" valuePropName="checked" noStyle={!homework}>
        <Checkbox>Students may change their answer until it is marked</Checkbox>
      </Form.Item>
      {!homework && (
        <Form.Item name="draft" valuePropName="checked">
          <Checkbox>Keep as a draft, and tell nobody yet</Checkbox>
        </Form.Item>
      )}
    </FormDialog>
  )
}
