import { Alert, Button, Form, Input } from 'antd'
import { Plus } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import type { InvoiceData } from '#finance'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { amountRules, MoneyInput } from '~admin/kit/form/money_input'
import { optionsFrom, required } from '~admin/kit/form/options'
import { StudentField } from '~admin/kit/form/student_field'
import { useIdempotencyKey } from '~admin/kit/form/use_idempotency_key'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { useHolds } from '~admin/shell/access'
import { api, type BodyOf } from '~client/api'
import { useFormats } from '~client/identity'
import { WAYS_TO_PAY } from '~client/labels'
import { allocationsFrom, InvoiceSplit, type SplitValues, useFamilyInvoices } from './invoice_split'

type Values = BodyOf<'POST /payments'> & { amount: number } & SplitValues

export function RecordPayment({ studentId }: { studentId?: string }): ReactElement | null {
  if (!useHolds('payments.record')) return null
  return (
    <DialogButton
      type={studentId ? 'default' : 'primary'}
      icon={<Plus size={16} />}
      dialog={(onClose) => <PaymentForm studentId={studentId} onClose={onClose} />}
    >
      Record payment
    </DialogButton>
  )
}

type Props = DialogProps & { invoice?: InvoiceData; studentId?: string }

/** For one invoice, or else for all that a student's family owes. */
export function PaymentForm({ invoice, studentId: given, onClose }: Props): ReactElement {
  const formats = useFormats()
  const idempotencyKey = useIdempotencyKey()
  const [form] = Form.useForm<Values>()
  const [only, setOnly] = useState(invoice)

  const picked = Form.useWatch('studentId', form)
  const studentId = invoice?.studentId ?? given ?? picked
  const unpaid = useFamilyInvoices(studentId)
  const amount = Form.useWatch('amount', form) || 0
  const hasOthers = unpaid.invoices?.some(({ id }) => id !== only?.id)

  async function send({ byHand, parts, ...details }: Values): Promise<unknown> {
    const paidFor = only
      ? { invoiceId: only.id }
      : { studentId, allocations: allocationsFrom({ byHand, parts }, unpaid.invoices, amount) }
    return api('POST /payments', { body: { ...details, ...paidFor }, idempotencyKey })
  }

  return (
    <FormDialog
      form={form}
      title={only ? `Payment for ${only.reference}` : 'Record a payment'}
      submitLabel="Record"
      doneMessage="Payment recorded"
      initialValues={{ amount: invoice?.balance, receivedOn: formats.today() }}
      send={send}
      onClose={onClose}
    >
      {!invoice && !given && <StudentField />}
      <div className="field-row">
        <Form.Item name="amount" label="Amount" rules={amountRules}>
          <MoneyInput />
        </Form.Item>
        <Form.Item name="receivedOn" label="Received on" rules={required('Enter the date.')}>
          <Input type="date" />
        </Form.Item>
      </div>
      {only && amount > only.balance && (
        <Alert
          className="form-problem"
          type="warning"
          showIcon
          message={`That is ${formats.money(amount - only.balance)} more than is due. The rest is kept as credit for the next invoice.`}
          description={
            hasOthers && (
              <Button size="small" onClick={() => setOnly(undefined)}>
                Pay other invoices too
              </Button>
            )
          }
        />
      )}
      {!only && studentId && <InvoiceSplit amount={amount} {...unpaid} />}
      <Form.Item name="method" label="Paid by" rules={required('Choose how it was paid.')}>
        <RadioChoices options={optionsFrom(WAYS_TO_PAY)} />
      </Form.Item>
      <Form.Item name="reference" label="Reference">
        <Input />
      </Form.Item>
    </FormDialog>
  )
}
