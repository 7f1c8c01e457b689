import { Alert, Button, Checkbox, Form, InputNumber, Upload, type UploadFile } from 'antd'
import { Paperclip } from 'lucide-react'
import { type ReactElement, useRef } from 'react'
import type { HomeworkData } from '#academic'
import type { Person } from '#core'
import type { WorksheetData } from '#integrations'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { api, apiUrl } from '~client/api'
import { download } from '~client/download'
import { filesForm } from '~client/files_form'

/** `source` is one of these, or an attachment's id. */
const [RULED, UPLOAD] = ['ruled', 'upload']

type Values = { source: string; ruledPages: number; files?: UploadFile[]; doubleSided: boolean }
type Props = DialogProps & {
  homework: HomeworkData
  worksheet: WorksheetData | null
  /** For another copy of the same worksheet. */
  student?: Person
}

export function PrintForm({ homework, worksheet, student, onClose }: Props): ReactElement {
  const [form] = Form.useForm<Values>()
  const printable = homework.attachments.filter(({ kind }) => kind === 'PDF' || kind === 'IMAGE')
  const first = worksheet?.ruled ? RULED : (worksheet?.fileId ?? printable[0]?.id ?? UPLOAD)
  const source = Form.useWatch('source', form) ?? first
  // So that trying again after a refusal does not attach the file twice.
  const attached = useRef(new Map<File, string>())

  async function attach(file: File): Promise<string> {
    if (!attached.current.has(file)) {
      const body = filesForm([file])
      const { data } = await api('POST /homework/:id/files', { params: homework, body })
      attached.current.set(file, data.attachments.at(-1)!.id)
    }
    return attached.current.get(file)!
  }

  async function print({ ruledPages, files, doubleSided }: Values): Promise<void> {
    const fileId = source === UPLOAD ? await attach(files![0]!.originFileObj!) : source
    const body = source === RULED ? { ruledPages } : { fileId }
    const { data } = await api('PUT /homework/:id/worksheet', { params: homework, body })
    await download(apiUrl(`/worksheets/${data.id}/pdf`, { studentId: student?.id, doubleSided }))
  }

  return (
    <FormDialog
      form={form}
      title={`Print for ${student?.name ?? 'everyone'}`}
      submitLabel="Download PDF"
      doneMessage="The PDF is in your downloads, ready to print"
      initialValues={{
        source: first,
        ruledPages: worksheet?.ruled ? worksheet.pageCount : 2,
        doubleSided: !student,
      }}
      fieldFor={{ fileId: 'source' }}
      send={print}
      onClose={onClose}
    >
      <div hidden={Boolean(student) && first !== UPLOAD}>
        <Form.Item name="source" label="What to print" rules={required('Choose what to print.')}>
          <RadioChoices
            className="worksheet-sources"
            aria-label="What to print"
            options={[
              ...printable.map(({ id, name }) => ({ value: id, label: name })),
              { value: UPLOAD, label: 'A PDF of my own' },
              { value: RULED, label: 'The instructions, with lines to write on' },
            ]}
          />
        </Form.Item>
        {source === UPLOAD && (
          <Form.Item
            name="files"
            valuePropName="fileList"
            getValueFromEvent={({ fileList }: { fileList: UploadFile[] }) => fileList}
            rules={required('Choose the file.')}
            extra="Its pages are made a little smaller, so that the name and codes cover nothing. It is also attached to the homework, where students can open it."
          >
            <Upload maxCount={1} accept=".pdf,.jpg,.jpeg,.png,.webp" beforeUpload={() => false}>
              <Button icon={<Paperclip size={16} />}>Choose the file</Button>
            </Upload>
          </Form.Item>
        )}
        {source === RULED && (
          <Form.Item name="ruledPages" label="Pages each" rules={required('Enter how many.')}>
            <InputNumber min={1} max={20} precision={0} inputMode="numeric" />
          </Form.Item>
        )}
        {source === RULED && /<img |<table|data-latex/.test(homework.instructions ?? '') && (
          <Alert
            className="form-problem"
            type="warning"
            showIcon
            message="The instructions print as plain words, without their pictures, tables or drawn formulas. To keep those, use a PDF."
          />
        )}
      </div>
      {student && (
        <p>The new copy has the same code, so its pages mix with any that are already out.</p>
      )}
      <Form.Item
        name="doubleSided"
        valuePropName="checked"
        extra="A blank side is added where needed, so that no sheet has two students on it."
      >
        <Checkbox>I will print on both sides</Checkbox>
      </Form.Item>
    </FormDialog>
  )
}
