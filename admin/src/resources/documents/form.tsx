import { Form, Input, Radio } from 'antd'
import { Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import type { DocumentData } from '#documents'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { FileField } from '~admin/kit/form/file_field'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { api } from '~client/api'
import { DOCUMENT_HINT, DOCUMENT_TYPES, documentForm } from '~client/documents'

/** The record that documents are listed for, and added to. */
export type Attached = Partial<Record<'studentId' | 'sessionId' | 'ticketId' | 'assetId', string>>

type Links = Partial<Pick<DocumentData, keyof Attached>>
type NewValues = { file?: File; title?: string; studentId?: string | null; shared: boolean }

function sharedWith({ sessionId, ticketId }: Links): string {
  if (ticketId) return 'Shared with the requester'
  return sessionId ? 'Shared with the families' : 'Shared with the family'
}

export function AddDocument({ to, size }: { to?: Attached; size?: 'small' }): ReactElement {
  return (
    <DialogButton
      type={size ? 'default' : 'primary'}
      size={size}
      icon={<Plus size={16} />}
      dialog={(onClose) => <NewDocumentForm to={to} onClose={onClose} />}
    >
      Add a document
    </DialogButton>
  )
}

function NewDocumentForm({ to, onClose }: DialogProps & { to?: Attached }): ReactElement {
  const [form] = Form.useForm<NewValues>()
  const studentId = Form.useWatch('studentId', form)
  const links = to ?? { studentId }

  return (
    <FormDialog
      title="Add a document"
      submitLabel="Add"
      doneMessage="Document added"
      initialValues={{ shared: false }}
      send={({ file, ...values }: NewValues) =>
        api('POST /documents', { body: documentForm(file, { ...values, ...to }) })
      }
      {...{ form, onClose }}
    >
      <FileField accept={DOCUMENT_TYPES} hint={DOCUMENT_HINT} />
      <Form.Item name="title" label="Title" extra="Left empty, it takes the file’s name.">
        <Input maxLength={200} />
      </Form.Item>
      {!to && (
        <Form.Item name="studentId" label="Student">
          <RecordPicker route="GET /users" query={{ role: 'STUDENT' }} allowClear />
        </Form.Item>
      )}
      {(links.studentId || to?.sessionId || to?.ticketId) && <SharingField links={links} />}
    </FormDialog>
  )
}

export function EditForm({
  document,
  onClose,
}: DialogProps & { document: DocumentData }): ReactElement {
  const { title, shared, version } = document
  return (
    <FormDialog
      title="Edit the document"
      initialValues={{ title, shared }}
      send={(values: { title: string; shared?: boolean }) =>
        api('PATCH /documents/:id', { params: document, body: { ...values, version } })
      }
      onClose={onClose}
    >
      <Form.Item name="title" label="Title" required>
        <Input maxLength={200} autoFocus />
      </Form.Item>
      {document.shareable && <SharingField links={document} />}
    </FormDialog>
  )
}

export function VersionForm({
  document,
  onClose,
}: DialogProps & { document: DocumentData }): ReactElement {
  return (
    <FormDialog
      title="Add a new version"
      submitLabel="Add"
      doneMessage="Version added"
      send={({ file, note }: { file?: File; note?: string }) =>
        api('POST /documents/:id/versions', {
          params: document,
          body: documentForm(file, { note }),
        })
      }
      onClose={onClose}
    >
      <p>
        The present version is kept, with its annotations.
        {document.shared && ' Those it is shared with are told, and see only the new one.'}
      </p>
      <FileField accept={DOCUMENT_TYPES} hint={DOCUMENT_HINT} />
      <Form.Item name="note" label="What changed">
        <Input maxLength={200} />
      </Form.Item>
    </FormDialog>
  )
}

function SharingField({ links }: { links: Links }): ReactElement {
  const inExport = ' Either way, it is part of the student’s data, which a guardian can export.'
  return (
    <Form.Item
      name="shared"
      label="Who sees it"
      required
      extra={`Sharing tells them, and shows them any annotations.${links.studentId ? inExport : ''}`}
    >
      <RadioChoices aria-label="Who sees it">
        <Radio value={false}>Staff only</Radio>
        <Radio value={true}>{sharedWith(links)}</Radio>
      </RadioChoices>
    </Form.Item>
  )
}
