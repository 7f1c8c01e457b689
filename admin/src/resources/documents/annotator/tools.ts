import { Check, Eraser, Hand, Highlighter, type LucideIcon, Pen, Type } from 'lucide-react'
import type { Annotation } from '#documents'
import { PAGE_WIDTH, type Point } from '~client/annotations'

export const TOOLS = {
  move: {
    label: 'Move',
    icon: Hand,
    hint: 'Scroll the page, or drag a mark to move it.',
    keys: 'Arrows point. With Shift, they move the mark.',
  },
  pen: {
    label: 'Pen',
    icon: Pen,
    hint: 'Draw on the page. Choose Move to scroll.',
    keys: 'Arrows point. With Shift, they draw.',
  },
  highlight: {
    label: 'Highlight',
    icon: Highlighter,
    hint: 'Drag over what matters.',
    keys: 'Arrows point. With Shift, they highlight.',
  },
  tick: {
    label: 'Tick',
    icon: Check,
    hint: 'Tap wherever a tick should go.',
    keys: 'Arrows point, and Enter ticks.',
  },
  text: {
    label: 'Text',
    icon: Type,
    hint: 'Tap to add text, or tap a text to change it.',
    keys: 'Arrows point, and Enter adds or changes text.',
  },
  erase: {
    label: 'Erase',
    icon: Eraser,
    hint: 'Tap a mark to remove it.',
    keys: 'Arrows point, and Enter removes the mark.',
  },
} satisfies Record<string, { label: string; icon: LucideIcon; hint: string; keys: string }>

export type Tool = keyof typeof TOOLS

export const INKS = { Red: '#c81e1e', Green: '#15803d', Blue: '#1d4ed8', Black: '#111827' }

export function brushOf(tool: Tool, ink: string): Pick<Annotation, 'colour' | 'size'> {
  return tool === 'highlight' ? { colour: '#ffd60066', size: 26 } : { colour: ink, size: 4 }
}

export function flatten(points: Point[]): number[] {
  return points.flatMap(({ x, y }) => [x, y]).map((each) => Math.round(each * 10) / 10)
}

/** Carries on the last stroke if it ends at `from`, so that a line drawn key by key is one mark. */
export function withStep(
  annotations: Annotation[],
  stroke: Omit<Annotation, 'points'>,
  from: Point,
  to: Point
): Annotation[] {
  const last = annotations.at(-1)
  const continues =
    last?.kind === stroke.kind &&
    last.colour === stroke.colour &&
    last.points.slice(-2).join() === flatten([from]).join()

  return continues
    ? annotations.with(-1, { ...last, points: [...last.points, ...flatten([to])] })
    : [...annotations, { ...stroke, points: flatten([from, to]) }]
}

export function tickAt({ x, y }: Point, colour: string): Annotation {
  const corners = [
    { x: x - 22, y },
    { x: x - 6, y: y + 18 },
    { x: x + 26, y: y - 24 },
  ]
  return { kind: 'TICK', colour, size: 7, points: flatten(corners) }
}

export function textAt({ x, y }: Point, colour: string): Annotation {
  const size = 28
  const corner = { x: Math.min(x, PAGE_WIDTH - 200), y: Math.max(y - size / 2, 0) }
  return { kind: 'TEXT', colour, size, points: flatten([corner]), text: '' }
}
