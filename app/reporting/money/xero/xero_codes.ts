import vine from '@vinejs/vine'
import type { Infer } from '@vinejs/vine/types'
import { changeCentre } from '#core'
import { currentCentre, DATE_ORDERS, field, setting, type Setting } from '#shared'

const schema = vine.object({
  accountCode: field.line(10),
  dateOrder: vine.enum(DATE_ORDERS).optional(),
  taxRates: vine
    .array(vine.object({ percent: field.decimal(0, 100), name: field.line(50) }))
    .maxLength(50)
    .optional(),
})

/** What the centre's Xero organisation calls its sales account and each rate of tax. */
export type XeroCodes = Required<Infer<typeof schema>>

export const xeroCodesValidator = vine.create(schema)
export const xeroCodesSetting: Setting<XeroCodes | null> = { default: null, schema }

export function xeroCodes(): XeroCodes {
  const isAmerican = new Intl.Locale(currentCentre().locale).region === 'US'
  return (
    setting('xeroCodes') ?? {
      accountCode: '200',
      dateOrder: isAmerican ? 'MDY' : 'DMY',
      taxRates: [],
    }
  )
}

/** A rate that is not mentioned keeps the name that it had. */
export async function saveXeroCodes(given: Infer<typeof schema>): Promise<XeroCodes> {
  const { accountCode, dateOrder = xeroCodes().dateOrder, taxRates = [] } = given
  const rates = new Map([...xeroCodes().taxRates, ...taxRates].map((rate) => [rate.percent, rate]))
  const codes = { accountCode, dateOrder, taxRates: [...rates.values()] }

  await changeCentre('updated', undefined, ({ settings }) => ({
    settings: { ...settings, xeroCodes: codes },
  }))
  return codes
}

declare module '#app/shared/modules/declarations' {
  interface CentreSettings {
    xeroCodes: XeroCodes | null
  }
}
