import { Form, Input } from 'antd'
import type { ReactElement } from 'react'
import { CheckboxChoices } from '~admin/kit/form/checkbox_choices'
import { Choice } from '~admin/kit/form/choice'
import { optionsFrom, required } from '~admin/kit/form/options'
import { REPEATS, type RuleValues, WEEKDAYS, WEEKS } from './rule'

export function RuleFields({ repeats }: Pick<RuleValues, 'repeats'>): ReactElement {
  return (
    <>
      <div className="field-row">
        <Form.Item name="repeats" label="Repeats" required>
          <Choice options={optionsFrom(REPEATS)} />
        </Form.Item>
        {repeats === 'monthly' && (
          <Form.Item name="week" label="Which in the month" required>
            <Choice options={optionsFrom(WEEKS)} />
          </Form.Item>
        )}
      </div>
      {repeats === 'custom' && (
        <Form.Item
          name="rrule"
          label="Rule"
          rules={required('Enter the rule.')}
          extra="An iCalendar rule, such as FREQ=MONTHLY;BYMONTHDAY=15."
        >
          <Input spellCheck={false} />
        </Form.Item>
      )}
      {repeats !== 'custom' && repeats !== 'daily' && (
        <Form.Item name="days" label="On" rules={required('Choose at least one day.')}>
          <CheckboxChoices label="Days of the week" options={optionsFrom(WEEKDAYS)} />
        </Form.Item>
      )}
    </>
  )
}
