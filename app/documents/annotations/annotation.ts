import vine, { type VineArray } from '@vinejs/vine'
import { field, must } from '#shared'

/** Whatever its shape, a page is this many units wide. They count from its top left, as shown. */
export const PAGE_WIDTH = 1000

export type Annotation = {
  kind: 'PEN' | 'HIGHLIGHT' | 'TICK' | 'TEXT'
  /** `#rrggbb`, or `#rrggbbaa` to let the page show through. */
  colour: string
  /** The width of the line, or the height of the letters. */
  size: number
  /** x, y, x, y… of a line, or of the top left of a text, which wraps at the page's right edge. */
  points: number[]
  text?: string
}

const annotation = vine.object({
  kind: vine.enum(['PEN', 'HIGHLIGHT', 'TICK', 'TEXT'] as const),
  colour: vine
    .string()
    .use(must((value: string) => /^#[\da-f]{6}([\da-f]{2})?$/i.test(value), 'must be #rrggbb')),
  size: vine.number({ strict: true }).range([1, 200]),
  points: vine
    .array(vine.number({ strict: true }).range([-PAGE_WIDTH, 100 * PAGE_WIDTH]))
    .minLength(2)
    .maxLength(10_000)
    .use(must((points: number[]) => points.length % 2 === 0, 'must come in pairs')),
  text: field.text(1000).optional().requiredWhen('kind', '=', 'TEXT'),
})

/** All that is drawn on one page. */
export function annotationsField(): VineArray<typeof annotation> {
  return vine.array(annotation.clone()).maxLength(1000)
}
