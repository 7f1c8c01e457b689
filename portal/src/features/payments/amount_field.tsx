import type { ReactElement } from 'react'
import type { ApiError } from '~client/api'
import { useFormats } from '~client/identity'
import { TextField } from '~portal/ui/field'

type Props = { label: string; due: number; error: ApiError | null }

/** Asks for a part of what is left to pay. */
export function AmountField({ label, due, error }: Props): ReactElement {
  const { money } = useFormats()

  return (
    <TextField
      name="amount"
      label={label}
      hint={`${money(due)} is left to pay.`}
      problem={error?.status === 422 ? 'Enter an amount, in figures.' : undefined}
      inputMode="decimal"
      autoComplete="off"
      autoFocus
    />
  )
}
