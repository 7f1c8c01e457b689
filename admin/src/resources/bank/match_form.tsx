import { Alert, Form } from 'antd'
import type { ReactElement } from 'react'
import type { BankLineData, BankMatch, InvoiceData, PaymentData } from '#finance'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { StudentField } from '~admin/kit/form/student_field'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { PAYMENT_METHOD_LABELS } from '~client/labels'
import { useApi } from '~client/use_api'
import {
  allocationsFrom,
  InvoiceSplit,
  type SplitValues,
  useFamilyInvoices,
} from '../payments/invoice_split'
import { LineAmount, LineWords } from './line_parts'
import { DOUBTS } from './suggestion'

const NEW = 'new'

type Values = SplitValues & { studentId: string; paymentId?: string }
type Props = DialogProps & { line: BankLineData; match?: BankMatch }

export function MatchForm({ line, match, onClose }: Props): ReactElement {
  const { date } = useFormats()
  const [form] = Form.useForm<Values>()
  const studentId = Form.useWatch('studentId', form)
  const chosen = Form.useWatch('paymentId', form)
  const { invoices: unpaid, error } = useFamilyInvoices(studentId)
  const invoices = unpaid && suggestedFirst(unpaid, match)
  const recorded = useRecorded(studentId, line)

  function send({ paymentId = NEW, ...split }: Values): Promise<unknown> {
    const body =
      paymentId === NEW
        ? { studentId, allocations: allocationsFrom(split, invoices, line.amount) }
        : { paymentId }
    return api('POST /bank-lines/:id/match', { params: { id: line.id }, body })
  }

  return (
    <FormDialog
      form={form}
      title="Match this line"
      submitLabel="Confirm"
      doneMessage="Matched"
      initialValues={{ studentId: match?.student.id, paymentId: match?.recorded?.id }}
      {...{ send, onClose }}
    >
      <div className="bank-line">
        <div>
          <LineWords line={line} />
          <div className="muted">{date(line.bookedOn)}</div>
        </div>
        <LineAmount line={line} />
      </div>
      {line.doubt && (
        <Alert className="form-problem" type="warning" showIcon message={DOUBTS[line.doubt]} />
      )}
      <StudentField onChange={() => form.setFieldsValue({ paymentId: undefined, byHand: false })} />
      {recorded.length > 0 && (
        <Form.Item
          name="paymentId"
          label="Is it a payment that was recorded by hand?"
          rules={required('Choose one.')}
        >
          <RadioChoices
            options={[
              ...recorded.map(({ id, method, receivedOn }) => ({
                value: id,
                label: `Yes: ${PAYMENT_METHOD_LABELS[method]}, ${date(receivedOn)}`,
              })),
              { value: NEW, label: 'No, it is a new payment' },
            ]}
          />
        </Form.Item>
      )}
      {studentId && (chosen ?? NEW) === NEW && (
        <InvoiceSplit amount={line.amount} {...{ invoices, error }} />
      )}
    </FormDialog>
  )
}

function suggestedFirst(invoices: InvoiceData[], match?: BankMatch): InvoiceData[] {
  const rank = ({ id }: InvoiceData): number =>
    match?.invoices.some((part) => part.id === id) ? 0 : 1
  return invoices.toSorted((a, b) => rank(a) - rank(b))
}

/** The family's payments of this amount that no bank line stands for. */
function useRecorded(studentId: string | undefined, { amount }: BankLineData): PaymentData[] {
  const enabled = Boolean(studentId)
  const account = useApi('GET /users/:id/balance', { params: { id: studentId ?? '' } }, { enabled })
  const familyIds = account.data?.data.familyIds
  const { data } = useApi(
    'GET /payments',
    { query: { studentId: familyIds, awaitsBankLine: true, perPage: 200 } },
    { enabled: Boolean(familyIds) }
  )
  return (familyIds ? (data?.data ?? []) : []).filter((each) => each.amount === amount).slice(0, 5)
}
