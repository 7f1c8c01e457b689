import { InputNumber, type InputNumberProps } from 'antd'
import type { ReactElement } from 'react'

const THOUSANDS = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/

/** antd would drop the comma of "1,5" and read 15. */
export function DecimalInput(props: InputNumberProps): ReactElement {
  return (
    <InputNumber
      controls={false}
      inputMode="decimal"
      parser={(text = '') => text.replaceAll(',', THOUSANDS.test(text) ? '' : '.')}
      {...props}
    />
  )
}
