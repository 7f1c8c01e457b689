import { useMutation, useQueryClient } from '@tanstack/react-query'
import { Camera, FileText, ImagePlus, X } from 'lucide-react'
import {
  type ChangeEvent,
  type ReactElement,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react'
import type { FileData } from '#shared'
import { api } from '~client/api'
import { filesForm } from '~client/files_form'
import { shrink } from '~client/shrink_photo'
import { useSend } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Problem } from '~portal/ui/notice'
import styles from './homework.module.css'

type Chosen = { file: File; url: string }

type ChosenPhotos = {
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

type Props = { photos: ChosenPhotos; assignmentId: string; saved: FileData[] }

export function Photos({ photos, assignmentId: id, saved }: Props): ReactElement {
  const camera = useRef<HTMLInputElement>(null)
  const picker = useRef<HTMLInputElement>(null)
  const keep = useMutation({ mutationFn: photos.upload })
  const discard = useSend('DELETE /homework-assignments/:id/files/:storedFileId')

  function onChosen({ target }: ChangeEvent<HTMLInputElement>): void {
    photos.add([...(target.files ?? [])])
    target.value = ''
  }

  const pages = [
    ...saved.map((file) => ({
      ...file,
      key: file.id,
      isImage: file.kind === 'IMAGE',
      remove: () => discard.mutate({ params: { id, storedFileId: file.id } }),
    })),
    ...photos.chosen.map((photo) => ({
      key: photo.url,
      url: photo.url,
      name: photo.file.name,
      isImage: photo.file.type.startsWith('image/'),
      remove: () => photos.remove(photo),
    })),
  ]

  return (
    <>
      <h3>Or show your work on paper</h3>
      {pages.length > 0 && (
        <ul className={styles.pages}>
          {pages.map(({ key, url, name, isImage, remove }, index) => (
            <li key={key}>
              {isImage ? (
                <img src={url} alt={`Page ${index + 1}`} />
              ) : (
                <span>
                  <FileText size={28} />
                  {name}
                </span>
              )}
              <button type="button" aria-label={`Remove page ${index + 1}`} onClick={remove}>
                <X size={20} />
              </button>
            </li>
          ))}
        </ul>
      )}
      <div className={styles.buttons}>
        <Button look="secondary" onClick={() => camera.current!.click()}>
          <Camera size={22} />
          Take a photo
        </Button>
        <Button look="secondary" onClick={() => picker.current!.click()}>
          <ImagePlus size={22} />
          Choose photos or a PDF
        </Button>
        {photos.chosen.length > 0 && (
          <Button look="secondary" busy={keep.isPending} onClick={() => keep.mutate()}>
            Save them for later
          </Button>
        )}
      </div>
      <input
        ref={camera}
        type="file"
        hidden
        accept="image/*"
        capture="environment"
        onChange={onChosen}
      />
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        accept="image/jpeg,image/png,image/webp,application/pdf"
        onChange={onChosen}
      />
      <Problem error={keep.error ?? discard.error} />
    </>
  )
}
