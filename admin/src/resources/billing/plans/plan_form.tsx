import { Checkbox, Form, Input, InputNumber } from 'antd'
import type { ReactElement } from 'react'
import { useNavigate } from 'react-router'
import type { FeeKind, FeePlanData } from '#finance'
import { Choice } from '~admin/kit/form/choice'
import { DecimalInput } from '~admin/kit/form/decimal_input'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { amountRules, MoneyInput } from '~admin/kit/form/money_input'
import { optionsFrom, required } from '~admin/kit/form/options'
import { api, type BodyOf } from '~client/api'
import { ABSENCE_POLICY_LABELS, countsSessions, FEE_KIND_LABELS } from '~client/billing_labels'

type Values = BodyOf<'POST /fee-plans'>

const BLANK = {
  kind: 'MONTHLY',
  prorated: true,
  absencePolicy: 'CHARGE_UNEXCUSED',
  packSessions: 10,
  lowBalance: 2,
} as const

export function PlanForm({ plan, onClose }: DialogProps & { plan?: FeePlanData }): ReactElement {
  const navigate = useNavigate()

  function send(values: Values): Promise<{ data: FeePlanData }> {
    const body = {
      ...values,
      taxPercent: values.taxPercent ?? 0,
      siblingDiscountPercent: values.siblingDiscountPercent ?? 0,
    }
    return plan
      ? api('PATCH /fee-plans/:id', { params: plan, body: { ...body, version: plan.version } })
      : api('POST /fee-plans', { body })
  }

  return (
    <FormDialog
      title={plan ? 'Edit fee plan' : 'New fee plan'}
      doneMessage="Plan saved"
      width={600}
      initialValues={plan ?? BLANK}
      send={send}
      onDone={({ data }) => plan || navigate(`/billing/plans/${data.id}`)}
      onClose={onClose}
    >
      <Form.Item
        name="name"
        label="Name"
        extra="Families see it on their invoices."
        rules={required('Enter a name.')}
      >
        <Input autoFocus />
      </Form.Item>
      <div className="field-row">
        <Form.Item name="kind" label="Charged" required>
          <Choice options={optionsFrom(FEE_KIND_LABELS)} />
        </Form.Item>
        <Form.Item
          name="amount"
          label="Price"
          rules={amountRules}
          extra={plan && 'Applies to all that is not billed yet.'}
        >
          <MoneyInput />
        </Form.Item>
      </div>
      <KindFields />
      <div className="field-row">
        <Form.Item
          name="siblingDiscountPercent"
          label="Sibling discount %"
          extra="For every child but the eldest."
        >
          <DecimalInput placeholder="0" />
        </Form.Item>
        <Form.Item name="taxPercent" label="Tax %">
          <DecimalInput placeholder="0" />
        </Form.Item>
      </div>
      <Form.Item name="taxInclusive" valuePropName="checked">
        <Checkbox>The price includes the tax</Checkbox>
      </Form.Item>
    </FormDialog>
  )
}

function KindFields(): ReactElement | null {
  const kind = Form.useWatch<FeeKind | undefined>('kind')
  if (kind === 'ONE_OFF') return null
  if (!countsSessions(kind)) {
    return (
      <Form.Item name="prorated" valuePropName="checked">
        <Checkbox>Charge by the day when a student joins or leaves part-way</Checkbox>
      </Form.Item>
    )
  }

  return (
    <>
      {kind === 'PACK' && (
        <div className="field-row">
          <Form.Item
            name="packSessions"
            label="Sessions in a pack"
            rules={required('Enter a number.')}
          >
            <InputNumber inputMode="numeric" controls={false} />
          </Form.Item>
          <Form.Item
            name="lowBalance"
            label="Low when this many are left"
            extra="The family is told, and the next run bills another pack."
            rules={required('Enter a number.')}
          >
            <InputNumber inputMode="numeric" controls={false} />
          </Form.Item>
        </div>
      )}
      <Form.Item name="absencePolicy" label="Absences" required>
        <Choice options={optionsFrom(ABSENCE_POLICY_LABELS)} />
      </Form.Item>
    </>
  )
}
