import vine, { type VineNumber } from '@vinejs/vine'
import { must } from '#shared'

const inHundredths = must(
  (value: number) => Number(value.toFixed(2)) === value,
  'may have at most 2 decimal places'
)

export function scoreField(most: number): VineNumber {
  return vine.number({ strict: true }).range([0, most]).use(inHundredths)
}
