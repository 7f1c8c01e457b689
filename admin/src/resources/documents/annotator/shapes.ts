import { type FabricObject, Path, Textbox } from 'fabric'
import type { Annotation } from '#documents'
import {
  ANNOTATION_FONT,
  LINE_HEIGHT,
  pathOf,
  type Point,
  pointsOf,
  roomFrom,
} from '~client/annotations'

const WITHOUT_SPACES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|\S{30}/u
/** Fabric makes each line this much taller than it is asked to. */
const FABRIC_LINE = 1.13

const LOOK = { hasControls: false, objectCaching: false, padding: 6, borderColor: '#3b4fd8' }

export function shapeOf(annotation: Annotation): FabricObject {
  const { kind, colour, size, points, text = '' } = annotation
  if (kind !== 'TEXT') {
    return new Path(pathOf(annotation), {
      ...LOOK,
      fill: null,
      stroke: colour,
      strokeWidth: size,
      strokeLineCap: 'round',
      strokeLineJoin: 'round',
    })
  }

  const box = new Textbox(text, {
    ...LOOK,
    originX: 'left',
    originY: 'top',
    left: points[0],
    top: points[1],
    width: roomFrom(points[0]!),
    fill: colour,
    fontSize: size,
    fontFamily: ANNOTATION_FONT,
    lineHeight: LINE_HEIGHT / FABRIC_LINE,
    splitByGrapheme: WITHOUT_SPACES.test(text),
    editable: false,
  })
  return box.set({ width: Math.min(box.width, box.calcTextWidth() + 4) })
}

/** Whether a tap is on the ink itself, and not merely inside a ring that was drawn round a word. */
export function touches(
  annotation: Annotation,
  shape: FabricObject,
  at: Point,
  reach: number
): boolean {
  if (annotation.kind === 'TEXT') {
    const { left, top, width, height } = shape.getBoundingRect()
    return at.x >= left && at.x <= left + width && at.y >= top && at.y <= top + height
  }
  return pointsOf(annotation).some(
    (to, index, all) => distance(at, all[index - 1] ?? to, to) <= reach + annotation.size / 2
  )
}

/** From a point to the nearest part of a segment. */
function distance(at: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  const along = ((at.x - from.x) * dx + (at.y - from.y) * dy) / (dx * dx + dy * dy || 1)
  const share = Math.min(Math.max(along, 0), 1)
  return Math.hypot(at.x - from.x - share * dx, at.y - from.y - share * dy)
}
