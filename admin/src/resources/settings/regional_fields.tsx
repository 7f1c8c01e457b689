import { Form } from 'antd'
import type { ReactElement } from 'react'
import { Choice } from '~admin/kit/form/choice'
import { required } from '~admin/kit/form/options'
import { CURRENCIES, LOCALES, ZONES } from '~client/regional_options'

const searching = { showSearch: true, optionFilterProp: 'label' }

export function RegionalFields({ currencyIsFixed }: { currencyIsFixed?: boolean }): ReactElement {
  return (
    <>
      <Form.Item
        name="timezone"
        label="Time zone"
        extra="Every time is shown in this zone, including sessions already booked."
        rules={required('Choose a time zone.')}
      >
        <Choice {...searching} options={ZONES} />
      </Form.Item>
      <Form.Item name="locale" label="Dates and amounts" rules={required('Choose a format.')}>
        <Choice {...searching} options={LOCALES} />
      </Form.Item>
      <Form.Item
        name="currency"
        label="Currency"
        extra={
          currencyIsFixed
            ? 'This is fixed, because amounts have been recorded in it.'
            : 'This is fixed from the first invoice.'
        }
        rules={required('Choose a currency.')}
      >
        <Choice {...searching} options={CURRENCIES} disabled={currencyIsFixed} />
      </Form.Item>
    </>
  )
}
