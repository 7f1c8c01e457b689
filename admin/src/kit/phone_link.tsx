import type { ReactElement } from 'react'

/** An extension is shown but not dialled, or its digits would join the number. */
export function PhoneLink({ phone }: { phone: string }): ReactElement {
  return <a href={`tel:${phone.split(/[x#]/i)[0]!.replaceAll(/[^\d+]/g, '')}`}>{phone}</a>
}
