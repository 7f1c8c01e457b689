import { Form, Input } from 'antd'
import type { ReactElement } from 'react'
import { useNavigate } from 'react-router'
import type { LibraryItemDetail } from '#academic'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { api } from '~client/api'
import { counted } from '~client/labels'
import { ItemForm, ReplaceFile } from './form'

type Props = { item: LibraryItemDetail }

export function VendorActions({ item }: Props): ReactElement {
  const navigate = useNavigate()
  const { id, kind, usage, can } = item
  const verb = usage.lessons > 0 ? 'Withdraw' : 'Delete'

  return (
    <>
      {can.delete && (
        <ConfirmButton
          question={`${verb} this item?`}
          consequence={
            usage.lessons > 0
              ? `Teachers can no longer add it. It stays in ${counted(usage.lessons, 'lesson')}.`
              : 'No lesson uses it. It cannot be brought back.'
          }
          confirmLabel={verb}
          send={() => api('DELETE /library-items/:id', { params: { id } })}
          onDone={() => navigate('/')}
        >
          {verb}
        </ConfirmButton>
      )}
      {kind === 'FILE' && (
        <DialogButton dialog={(onClose) => <ReplaceFile {...{ id, onClose }} />}>
          Replace the file
        </DialogButton>
      )}
      <DialogButton type="primary" dialog={(onClose) => <ItemForm {...{ item, onClose }} />}>
        Edit
      </DialogButton>
    </>
  )
}

export function ReviewActions({ item: { id, version, usage, can } }: Props): ReactElement {
  const decide = (decision: 'APPROVED' | 'REJECTED', reason?: string): Promise<unknown> =>
    api('POST /library-items/:id/decision', { params: { id }, body: { decision, reason, version } })

  return (
    <>
      {can.approve && (
        <ConfirmButton
          type="primary"
          isConstructive
          question="Approve this item?"
          consequence="Teachers can then put it in their lessons, and its vendor is told."
          confirmLabel="Approve"
          send={() => decide('APPROVED')}
        >
          Approve
        </ConfirmButton>
      )}
      {can.reject && (
        <DialogButton
          dialog={(onClose) => (
            <FormDialog
              title="Reject this item?"
              submitLabel="Reject"
              danger
              send={({ reason }: { reason: string }) => decide('REJECTED', reason)}
              onClose={onClose}
            >
              {usage.lessons > 0 && (
                <p>A copy stays in {counted(usage.lessons, 'lesson')} until it is removed there.</p>
              )}
              <Form.Item
                name="reason"
                label="Reason"
                extra="The vendor reads this, so name no student."
                rules={required('Tell the vendor why it is rejected.')}
              >
                <Input.TextArea autoFocus rows={3} />
              </Form.Item>
            </FormDialog>
          )}
        >
          Reject
        </DialogButton>
      )}
    </>
  )
}
