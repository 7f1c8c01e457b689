import './payments.css'
import { Form, type FormRule } from 'antd'
import type { ReactElement } from 'react'
import { MoneyInput } from '~admin/kit/form/money_input'
import { useFormats } from '~client/identity'

/** For an amount that may be left blank. */
function useAtMost(most: number): FormRule[] {
  const { money } = useFormats()
  return [
    {
      validator: async (_, value?: number) => {
        if (Number.isNaN(value)) throw new Error('Enter it in figures.')
        if (value && value > most) throw new Error(`At most ${money(most)}.`)
      },
    },
  ]
}

type Props = { name: (string | number)[]; title: string; detail: string; most: number }

/** One of several things to share an amount among, inside a `fieldset.amount-rows`. */
export function AmountRow({ name, title, detail, most }: Props): ReactElement {
  return (
    <div className="amount-row">
      <div>
        {title}
        <div className="muted">{detail}</div>
      </div>
      <Form.Item name={name} rules={useAtMost(most)}>
        <MoneyInput aria-label={`For ${title}`} />
      </Form.Item>
    </div>
  )
}
