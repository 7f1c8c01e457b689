import { Button, Spin } from 'antd'
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react'
import type { Annotation } from '#documents'
import { PAGE_WIDTH, type Point } from '~client/annotations'
import { DrawingBoard, shifted } from './drawing_board'
import { TextDialog } from './text_dialog'
import { brushOf, textAt, tickAt, type Tool, TOOLS, withStep } from './tools'

type Props = {
  imageUrl: string
  label: string
  annotations: Annotation[]
  tool: Tool
  ink: string
  zoom: number
  onChange(annotations: Annotation[]): void
}

const STEP = 20
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -STEP, y: 0 },
  ArrowRight: { x: STEP, y: 0 },
  ArrowUp: { x: 0, y: -STEP },
  ArrowDown: { x: 0, y: STEP },
}

/** One page, and the board over it. */
export function Sheet(props: Props): ReactElement {
  const { label, annotations, tool, ink, zoom, onChange } = props
  // A signed link is renewed with each read. The picture is the same, so the first one is kept.
  const [imageUrl, setImageUrl] = useState(props.imageUrl)
  const [state, setState] = useState<'loading' | 'shown' | 'failed'>('loading')
  const [board, setBoard] = useState<DrawingBoard>()
  const [writing, setWriting] = useState<{ index: number; annotation: Annotation }>()
  const [cursor, setCursor] = useState<Point>({ x: 100, y: 100 })
  const holder = useRef<HTMLDivElement>(null)
  const marker = useRef<HTMLSpanElement>(null)

  useEffect(() => {
    if (state !== 'shown') return undefined
    const element = holder.current!
    const made = new DrawingBoard(element)
    const sizing = new ResizeObserver(() => {
      if (element.clientWidth > 0) made.resize(element.clientWidth, element.clientHeight)
    })
    sizing.observe(element)
    setBoard(made)
    return () => {
      sizing.disconnect()
      made.dispose()
    }
  }, [state])
  useEffect(() => board?.show(annotations), [board, annotations])
  useEffect(() => board?.use(tool, ink), [board, tool, ink])
  useEffect(() => board?.listen(onChange), [board, onChange])

  function tap(at: Point): void {
    if (!board) return
    const index = board.indexAt(at)
    const found = annotations[index]
    if (tool === 'tick') onChange([...annotations, board.fitted(tickAt(at, ink))])
    if (tool === 'erase' && found) onChange(annotations.toSpliced(index, 1))
    if (tool === 'text' && found?.kind === 'TEXT') setWriting({ index, annotation: found })
    else if (tool === 'text') setWriting({ index: annotations.length, annotation: textAt(at, ink) })
  }

  function write(text: string): void {
    const { index, annotation } = writing!
    const written = text ? [board!.fitted({ ...annotation, text })] : []
    if (text !== annotation.text) onChange(annotations.toSpliced(index, 1, ...written))
    stopWriting()
  }

  function stopWriting(): void {
    setWriting(undefined)
    holder.current?.focus({ preventScroll: true })
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key]
    // With Alt, the arrows move along the marking queue.
    if (!board || event.altKey || event.ctrlKey || event.metaKey) return
    if (!arrow && event.key !== 'Enter') return
    event.preventDefault()
    if (!arrow) return tap(cursor)

    const { clientWidth, clientHeight } = holder.current!
    const next = {
      x: Math.min(Math.max(cursor.x + arrow.x, 0), PAGE_WIDTH),
      y: Math.min(Math.max(cursor.y + arrow.y, 0), (clientHeight / clientWidth) * PAGE_WIDTH),
    }
    if (event.shiftKey && (tool === 'pen' || tool === 'highlight')) {
      const kind = tool === 'pen' ? 'PEN' : 'HIGHLIGHT'
      onChange(withStep(annotations, { kind, ...brushOf(tool, ink) }, cursor, next))
    }
    const held = event.shiftKey && tool === 'move' ? board.indexAt(cursor) : -1
    if (held >= 0)
      onChange(annotations.with(held, board.fitted(shifted(annotations[held]!, arrow))))

    setCursor(next)
    requestAnimationFrame(() =>
      marker.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    )
  }

  if (state === 'failed') {
    const retry = (): void => {
      setImageUrl(props.imageUrl)
      setState('loading')
    }
    return (
      <p className="annotator-problem" role="alert">
        This page could not be loaded. <Button onClick={retry}>Try again</Button>
      </p>
    )
  }

  return (
    <>
      <div className="annotator-sheet" style={{ width: `${zoom * 100}%` }}>
        <img
          src={imageUrl}
          alt={label}
          onLoad={() => setState('shown')}
          onError={() => setState('failed')}
        />
        {state === 'loading' && <Spin aria-label="Loading the page" />}
        <div
          ref={holder}
          className="annotator-board"
          role="application"
          aria-label={`Annotate ${label}. ${TOOLS[tool].keys}`}
          tabIndex={0}
          onKeyDown={onKeyDown}
          onClick={({ clientX, clientY, currentTarget }) => {
            const { left, top, width } = currentTarget.getBoundingClientRect()
            tap({
              x: ((clientX - left) / width) * PAGE_WIDTH,
              y: ((clientY - top) / width) * PAGE_WIDTH,
            })
          }}
        />
        <span
          ref={marker}
          className="annotator-cursor"
          style={{ left: `${cursor.x / 10}cqw`, top: `${cursor.y / 10}cqw` }}
        />
      </div>
      {writing && (
        <TextDialog initial={writing.annotation.text ?? ''} onDone={write} onClose={stopWriting} />
      )}
    </>
  )
}
