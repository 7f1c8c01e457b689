import { FolderOpen } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { DOCUMENT_HINT, DOCUMENT_TYPES, documentForm } from '~client/documents'
import { useSend } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { TextField } from '~portal/ui/field'
import { FileField } from '~portal/ui/file_field'
import { Form } from '~portal/ui/form'
import { Notice } from '~portal/ui/notice'
import { Paged } from '~portal/ui/paged'
import { Empty } from '~portal/ui/states'
import type { Child } from '../children/use_children'
import { DocumentRow } from './document_row'

export default function ChildDocuments({ child }: { child: Child }): ReactElement {
  const [step, setStep] = useState<'listing' | 'sending' | 'sent'>('listing')

  return (
    <Card title="Documents">
      <Paged
        route="GET /documents"
        query={{ forStudentId: child.id, shared: true }}
        perPage={5}
        live="documents.read"
        empty={<Empty icon={FolderOpen}>Documents that the centre shares will be here.</Empty>}
      >
        {(document) => <DocumentRow document={document} />}
      </Paged>
      {step === 'sent' && <Notice role="status">Thank you. The centre has it.</Notice>}
      {step === 'sending' && <SendForm studentId={child.id} onSent={() => setStep('sent')} />}
      <Button look="secondary" onClick={() => setStep(step === 'sending' ? 'listing' : 'sending')}>
        {step === 'sending' ? 'Cancel' : 'Send the centre a document'}
      </Button>
    </Card>
  )
}

function SendForm({ studentId, onSent }: { studentId: string; onSent(): void }): ReactElement {
  const [file, setFile] = useState<File>()
  const sending = useSend('POST /documents')

  return (
    <Form
      sending={sending}
      submitLabel="Send"
      onSubmit={(value) =>
        sending.mutate(
          { body: documentForm(file, { studentId, title: value('title'), shared: true }) },
          { onSuccess: onSent }
        )
      }
    >
      <FileField
        label="File"
        hint={DOCUMENT_HINT}
        accept={DOCUMENT_TYPES}
        autoFocus
        onChoose={setFile}
      />
      <TextField name="title" label="What is it? (optional)" maxLength={200} />
      <p className="soft">
        The office, your child’s teachers, your child and their other guardians can see it.
      </p>
    </Form>
  )
}
