import { Canvas, type FabricObject, PencilBrush, type Point as FabricPoint } from 'fabric'
import type { Annotation } from '#documents'
import { PAGE_WIDTH, type Point, pointsOf } from '~client/annotations'
import { shapeOf, touches } from './shapes'
import { brushOf, flatten, type Tool } from './tools'

const FINGER_PIXELS = 12
const MOST_POINTS = 5000
/** Phones refuse to draw on a larger canvas. */
const MOST_CANVAS_PIXELS = 12_000_000

/** Hands over the points of each stroke, instead of adding a shape of its own. */
class ReportingBrush extends PencilBrush {
  onStroke?: (points: FabricPoint[]) => void

  override _finalizeAndAddPath(): void {
    const kept = this.decimatePoints(this._points, 1.5).slice(0, MOST_POINTS)
    this.canvas.clearContext(this.canvas.contextTop)
    this.onStroke?.(kept)
  }
}

/** A clear Fabric canvas over a page. It shows the annotations that it is given, and keeps none. */
export class DrawingBoard {
  #onChange?: (annotations: Annotation[]) => void
  readonly #canvas: Canvas
  readonly #brush: ReportingBrush
  #annotations: Annotation[] = []
  #tool: Tool = 'move'
  #height = 0

  constructor(holder: HTMLElement) {
    const element = holder.appendChild(document.createElement('canvas'))
    this.#canvas = new Canvas(element, { selection: false, allowTouchScrolling: true })
    this.#brush = this.#canvas.freeDrawingBrush = new ReportingBrush(this.#canvas)
    this.#brush.onStroke = (points) => this.#addStroke(points)
    this.#canvas.on('object:modified', ({ target }) => this.#moved(target))
  }

  listen(onChange: (annotations: Annotation[]) => void): void {
    this.#onChange = onChange
  }

  resize(width: number, height: number): void {
    const canvas = this.#canvas
    canvas.enableRetinaScaling = width * height * devicePixelRatio ** 2 <= MOST_CANVAS_PIXELS
    canvas.setDimensions({ width, height })
    canvas.setZoom(width / PAGE_WIDTH)
    this.#height = (height / width) * PAGE_WIDTH
    canvas.requestRenderAll()
  }

  show(annotations: Annotation[]): void {
    this.#annotations = annotations
    this.#canvas.remove(...this.#canvas.getObjects())
    this.#canvas.add(...annotations.map(shapeOf))
    this.#canvas.renderAll()
  }

  use(tool: Tool, ink: string): void {
    const { colour, size } = brushOf(tool, ink)
    const canvas = this.#canvas
    this.#tool = tool
    Object.assign(this.#brush, { color: colour, width: size })
    canvas.isDrawingMode = tool === 'pen' || tool === 'highlight'
    canvas.skipTargetFind = tool !== 'move'
    canvas.defaultCursor = tool === 'move' ? 'default' : 'crosshair'
    canvas.upperCanvasEl.style.touchAction = canvas.isDrawingMode ? 'none' : 'manipulation'
    canvas.discardActiveObject()
    canvas.requestRenderAll()
  }

  /** The place in the list of the uppermost annotation at a point, or -1. */
  indexAt(at: Point): number {
    const shapes = this.#canvas.getObjects()
    const reach = FINGER_PIXELS / this.#canvas.getZoom()
    return this.#annotations.findLastIndex((each, index) =>
      touches(each, shapes[index]!, at, reach)
    )
  }

  /** Moves an annotation, as little as it must, so that it is on the page. */
  fitted(annotation: Annotation): Annotation {
    const { left, top, width, height } = shapeOf(annotation).getBoundingRect()
    const right = annotation.kind === 'TEXT' ? left + 200 : left + width
    return shifted(annotation, {
      x: Math.max(-left, Math.min(0, PAGE_WIDTH - right)),
      y: Math.max(-top, Math.min(0, this.#height - top - height)),
    })
  }

  dispose(): void {
    const element = this.#canvas.getElement()
    void this.#canvas.dispose()
    element.remove()
  }

  #addStroke(drawn: Point[]): void {
    const kind = this.#tool === 'highlight' ? 'HIGHLIGHT' : 'PEN'
    const { color: colour, width: size } = this.#brush
    if (drawn.length === 0) return
    // Fabric's own `limitedToCanvasSize` compares page units with pixels, and so cuts strokes short.
    const points = drawn.map(({ x, y }) => ({
      x: Math.min(Math.max(x, 0), PAGE_WIDTH),
      y: Math.min(Math.max(y, 0), this.#height),
    }))
    this.#onChange?.([...this.#annotations, { kind, colour, size, points: flatten(points) }])
  }

  #moved(shape: FabricObject): void {
    const index = this.#canvas.getObjects().indexOf(shape)
    const annotation = this.#annotations[index]!
    const before = shapeOf(annotation)
    const moved = shifted(annotation, { x: shape.left - before.left, y: shape.top - before.top })
    this.#onChange?.(this.#annotations.with(index, this.fitted(moved)))
  }
}

export function shifted(annotation: Annotation, by: Point): Annotation {
  const points = pointsOf(annotation).map(({ x, y }) => ({ x: x + by.x, y: y + by.y }))
  return { ...annotation, points: flatten(points) }
}
