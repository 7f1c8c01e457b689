import { InputNumber, type InputNumberProps } from 'antd'
import type { ReactElement } from 'react'

/** antd would drop the comma of "1,5" and read 15. */
export function DecimalInput(props: InputNumberProps): ReactElement {
  return (
    <InputNumber
      controls={false}
      inputMode="decimal"
      parser={(text = '') => text.replace(',', '.')}
      {...props}
    />
  )
}
