import { useQueryClient } from '@tanstack/react-query'
import { useEffect, useEffectEvent, useRef, useState } from 'react'
import { api } from '~client/api'
import { filesForm } from '~client/files_form'
import { shrink } from '~client/shrink_photo'

type Chosen = { file: File; url: string }

export type ChosenPhotos = {
  chosen: Chosen[]
  add(files: File[]): void
  remove(photo: Chosen): void
  /** Adds all that are chosen to the draft, in one request. */
  upload(): Promise<void>
}

/** Photos wait in the page and go up together, because a family has ten uploads an hour. */
export function usePhotos(id: string): ChosenPhotos {
  const queries = useQueryClient()
  const [chosen, setChosen] = useState<Chosen[]>([])
  const underWay = useRef<Promise<void>>(undefined)

  function remove(photo: Chosen): void {
    URL.revokeObjectURL(photo.url)
    setChosen((all) => all.filter((each) => each !== photo))
  }

  async function send(): Promise<void> {
    if (chosen.length === 0) return
    const files: File[] = []
    for (const { file } of chosen) files.push(await shrink(file))
    const answer = await api('POST /homework-assignments/:id/files', {
      params: { id },
      body: filesForm(files),
    })
    queries.setQueryData(['GET /homework-assignments/:id', { params: { id } }], answer)
    for (const photo of chosen) remove(photo)
  }

  const upload = (): Promise<void> =>
    (underWay.current ??= send().finally(() => (underWay.current = undefined)))

  // Going to another page of the portal saves them. Closing the tab cannot, so it asks first.
  const onLeave = useEffectEvent(() => void upload().catch(() => {}))
  const onClose = useEffectEvent((event: Event) => chosen.length > 0 && event.preventDefault())
  useEffect(() => {
    const warn = (event: Event): void => void onClose(event)
    addEventListener('beforeunload', warn)
    return () => {
      removeEventListener('beforeunload', warn)
      onLeave()
    }
  }, [])

  function add(files: File[]): void {
    const added = files.map((file) => ({ file, url: URL.createObjectURL(file) }))
    setChosen((all) => [...all, ...added])
  }

  return { chosen, add, remove, upload }
}
