import { useRef, useState } from 'react'
import type { OutlineModule } from '#academic'
import { useChange } from '~admin/kit/use_change'
import { api } from '~client/api'
import { spotOf } from './rearrange'

export type Reordering = {
  modules: OutlineModule[]
  /** Shows an order that is not saved, during a drag. With none, goes back to the saved one. */
  show(modules?: OutlineModule[]): void
  /** Shows an order at once, and saves where `id` is in it. */
  save(modules: OutlineModule[], id: string): void
  announcement: string
}

export function useReordering(stored: OutlineModule[]): Reordering {
  const [shown, show] = useState<OutlineModule[]>()
  const [announcement, announce] = useState('')
  const change = useChange()
  // Moves are sent one after another, since each position counts on the move before it.
  const queue = useRef(Promise.resolve())

  function save(modules: OutlineModule[], id: string): void {
    const { title, position, module } = spotOf(modules, id)
    const params = { id }
    const send = (): Promise<unknown> =>
      module
        ? api('PATCH /lessons/:id', { params, body: { position, moduleId: module.id } })
        : api('PATCH /modules/:id', { params, body: { position } })

    show(modules)
    announce(`${title} is now number ${position} in ${module?.title ?? 'the course'}.`)
    queue.current = queue.current
      .then(() => change(send()))
      .then(() => show((latest) => (latest === modules ? undefined : latest)))
  }

  return { modules: shown ?? stored, show, save, announcement }
}
