import './invoices.css'
import { Button, Checkbox, Form, Input } from 'antd'
import { Plus, Trash2 } from 'lucide-react'
import type { ReactElement } from 'react'
import { useNavigate } from 'react-router'
import type { InvoiceDetail } from '#finance'
import { DecimalInput } from '~admin/kit/form/decimal_input'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { amountRules, MoneyInput } from '~admin/kit/form/money_input'
import { required } from '~admin/kit/form/options'
import { StudentField } from '~admin/kit/form/student_field'
import { useIdempotencyKey } from '~admin/kit/form/use_idempotency_key'
import { useHolds } from '~admin/shell/access'
import { api, type BodyOf } from '~client/api'
import { addDays } from '~client/formats'
import { useFormats } from '~client/identity'

type Values = BodyOf<'POST /invoices'> & { taxInclusive?: boolean }

const DAYS_TO_PAY = 14
const BLANK_LINE = { quantity: 1 } as Values['lines'][number]

export function NewInvoice({ studentId }: { studentId?: string }): ReactElement | null {
  if (!useHolds('invoices.draft')) return null
  return (
    <DialogButton
      type={studentId ? 'default' : 'primary'}
      icon={<Plus size={16} />}
      dialog={(onClose) => <InvoiceForm studentId={studentId} onClose={onClose} />}
    >
      New invoice
    </DialogButton>
  )
}

export function InvoiceForm({
  invoice,
  studentId,
  onClose,
}: DialogProps & { invoice?: InvoiceDetail; studentId?: string }): ReactElement {
  const navigate = useNavigate()
  const idempotencyKey = useIdempotencyKey()
  const blank = {
    studentId,
    dueOn: addDays(useFormats().today(), DAYS_TO_PAY),
    lines: [BLANK_LINE],
  }

  return (
    <FormDialog
      title={invoice ? `Draft for ${invoice.studentName}` : 'New invoice'}
      submitLabel="Save draft"
      width={860}
      initialValues={
        invoice
          ? {
              dueOn: invoice.dueOn,
              lines: invoice.lines,
              taxInclusive: invoice.lines.every((line) => line.taxInclusive),
            }
          : blank
      }
      send={({ taxInclusive, ...values }: Values) => {
        // Left alone, the tick keeps each line as it is: the API can mix the two.
        const isUntouched =
          invoice?.lines.every((line) => line.taxInclusive) === false && !taxInclusive
        const lines = values.lines.map((line) => (isUntouched ? line : { ...line, taxInclusive }))
        const body = { ...values, lines }
        return invoice
          ? api('PATCH /invoices/:id', {
              params: invoice,
              body: { ...body, version: invoice.version },
            })
          : api('POST /invoices', { body, idempotencyKey })
      }}
      // A refusal of the lines as a whole has no field to sit at, so it goes above the form.
      fieldFor={{ lines: 'all lines' }}
      onDone={({ data }) => invoice || navigate(`/invoices/${data.id}`)}
      onClose={onClose}
    >
      <div className="field-row">
        {!invoice && <StudentField />}
        <Form.Item name="dueOn" label="Due date" rules={required('Enter the due date.')}>
          <Input type="date" />
        </Form.Item>
      </div>
      <Form.Item name="taxInclusive" valuePropName="checked">
        <Checkbox>The prices include tax</Checkbox>
      </Form.Item>

      <Form.List name="lines">
        {(lines, { add, remove }) => (
          <>
            {lines.map(({ key, name }) => (
              <LineFields
                key={key}
                index={name}
                onRemove={lines.length > 1 ? () => remove(name) : undefined}
              />
            ))}
            <Button type="dashed" icon={<Plus size={16} />} onClick={() => add(BLANK_LINE)}>
              Add a line
            </Button>
          </>
        )}
      </Form.List>
    </FormDialog>
  )
}

function LineFields({ index, onRemove }: { index: number; onRemove?: () => void }): ReactElement {
  return (
    <fieldset className="line-fields" aria-label={`Line ${index + 1}`}>
      <Form.Item
        name={[index, 'description']}
        label="Description"
        rules={required('Say what it is for.')}
      >
        <Input />
      </Form.Item>
      <Form.Item name={[index, 'quantity']} label="Quantity" rules={required('Enter a number.')}>
        <DecimalInput />
      </Form.Item>
      <Form.Item name={[index, 'unitAmount']} label="Price" rules={amountRules}>
        <MoneyInput />
      </Form.Item>
      <Form.Item name={[index, 'discountPercent']} label="Discount %">
        <DecimalInput placeholder="0" />
      </Form.Item>
      <Form.Item name={[index, 'taxPercent']} label="Tax %">
        <DecimalInput placeholder="0" />
      </Form.Item>
      {onRemove && (
        <Button
          type="text"
          aria-label={`Remove line ${index + 1}`}
          icon={<Trash2 size={16} />}
          onClick={onRemove}
        />
      )}
    </fieldset>
  )
}
