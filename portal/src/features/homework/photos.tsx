import { useMutation } from '@tanstack/react-query'
import { Camera, FileText, ImagePlus, X } from 'lucide-react'
import { type ChangeEvent, type ReactElement, useRef } from 'react'
import type { FileData } from '#shared'
import { useSend } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Problem } from '~portal/ui/notice'
import styles from './homework.module.css'
import type { ChosenPhotos } from './use_photos'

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
