import { Button, Select } from 'antd'
import {
  ChevronLeft,
  ChevronRight,
  type LucideIcon,
  Redo2,
  Undo2,
  ZoomIn,
  ZoomOut,
} from 'lucide-react'
import { type KeyboardEvent, type ReactElement, type ReactNode, useState } from 'react'
import type { Annotation } from '#documents'
import './annotator.css'
import { Sheet } from './sheet'
import { INKS, type Tool, TOOLS } from './tools'

export type AnnotatorPage = { imageUrl: string; annotations: Annotation[] }

type Props = {
  pages: AnnotatorPage[]
  /** `index` counts from 0. */
  onChange(index: number, annotations: Annotation[]): void
  /** Shown under the tools, such as whether the work is saved. */
  status?: ReactNode
}

type Step = { index: number; before: Annotation[]; after: Annotation[] }

const MOST_ZOOM = 3

/** Pen, highlight, text and tick over pictures of pages. Give it a `key` for each set of pages. */
export function Annotator({ pages, onChange, status }: Props): ReactElement {
  const [chosen, setIndex] = useState(0)
  // A finger must be able to scroll past the page without drawing on it.
  const [tool, setTool] = useState<Tool>(matchMedia('(pointer: coarse)').matches ? 'move' : 'pen')
  const [ink, setInk] = useState(INKS.Red)
  const [zoom, setZoom] = useState(1)
  const [{ done, undone }, setHistory] = useState({ done: [] as Step[], undone: [] as Step[] })
  const index = Math.min(chosen, pages.length - 1)
  const page = pages[index]!

  function change(after: Annotation[]): void {
    setHistory({ done: [...done, { index, before: page.annotations, after }], undone: [] })
    onChange(index, after)
  }

  function undo(): void {
    const step = done.at(-1)
    if (!step) return
    setHistory({ done: done.slice(0, -1), undone: [...undone, step] })
    setIndex(step.index)
    onChange(step.index, step.before)
  }

  function redo(): void {
    const step = undone.at(-1)
    if (!step) return
    setHistory({ done: [...done, step], undone: undone.slice(0, -1) })
    setIndex(step.index)
    onChange(step.index, step.after)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isTyping = event.target instanceof HTMLTextAreaElement
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return
    event.preventDefault()
    if (event.shiftKey) redo()
    else undo()
  }

  return (
    <div className="annotator" onKeyDown={onKeyDown}>
      <div className="annotator-bar">
        <div className="annotator-tools" role="group" aria-label="Tool">
          {Object.entries(TOOLS).map(([name, { label, icon: Icon }]) => (
            <button
              key={name}
              type="button"
              aria-pressed={tool === name}
              onClick={() => setTool(name as Tool)}
            >
              <Icon size={18} aria-hidden />
              {label}
            </button>
          ))}
        </div>
        <div className="annotator-inks" role="group" aria-label="Colour">
          {Object.entries(INKS).map(([name, colour]) => (
            <button
              key={name}
              type="button"
              aria-label={name}
              aria-pressed={ink === colour}
              style={{ color: colour }}
              onClick={() => setInk(colour)}
            />
          ))}
        </div>
        <div>
          <Action label="Undo" icon={Undo2} can={done.length > 0} act={undo} />
          <Action label="Redo" icon={Redo2} can={undone.length > 0} act={redo} />
          <Action label="Zoom out" icon={ZoomOut} can={zoom > 1} act={() => setZoom(zoom - 1)} />
          <Action
            label="Zoom in"
            icon={ZoomIn}
            can={zoom < MOST_ZOOM}
            act={() => setZoom(zoom + 1)}
          />
        </div>
        {pages.length > 1 && (
          <div>
            <Action
              label="Previous page"
              icon={ChevronLeft}
              can={index > 0}
              act={() => setIndex(index - 1)}
            />
            <Select
              aria-label="Page"
              value={index}
              onChange={setIndex}
              popupMatchSelectWidth={false}
              options={pages.map((_, value) => ({
                value,
                label: `Page ${value + 1} of ${pages.length}`,
              }))}
            />
            <Action
              label="Next page"
              icon={ChevronRight}
              can={index < pages.length - 1}
              act={() => setIndex(index + 1)}
            />
          </div>
        )}
        <div className="annotator-status">{status}</div>
      </div>
      <p className="annotator-hint muted">
        <span>{TOOLS[tool].hint}</span>
        <span className="annotator-keys">{TOOLS[tool].keys}</span>
      </p>
      <div className="annotator-view">
        <Sheet
          key={index}
          {...page}
          {...{ tool, ink, zoom }}
          label={`page ${index + 1}`}
          onChange={change}
        />
      </div>
    </div>
  )
}

type ActionProps = { label: string; icon: LucideIcon; can: boolean; act(): void }

function Action({ label, icon: Icon, can, act }: ActionProps): ReactElement {
  return (
    <Button
      type="text"
      size="large"
      aria-label={label}
      title={label}
      icon={<Icon size={18} />}
      disabled={!can}
      onClick={act}
    />
  )
}
