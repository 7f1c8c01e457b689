import { Download } from 'lucide-react'
import { lazy, type ReactElement, Suspense, type SyntheticEvent, useRef, useState } from 'react'
import type { FileData } from '#shared'
import styles from './file_view.module.css'

const PdfView = lazy(() => import('./pdf_view'))

type Props = {
  file: FileData
  /** What it shows, for someone who cannot see it. Without one, the file's name. */
  label?: string
}

/** Shows a picture, PDF, video or sound in place, and offers any file as a download. */
export function FileView(props: Props): ReactElement {
  return <OneFile key={props.file.id} {...props} />
}

function OneFile({ file, label = file.name }: Props): ReactElement {
  // Each read signs the link anew. Following it would start a video again, so the first is kept
  // until it fails.
  const [url, setUrl] = useState(file.url)
  const [failed, setFailed] = useState<string>()
  const reached = useRef(0)
  if (failed === url && file.url !== url) setUrl(file.url)

  const onError = (): void => setFailed(url)
  const player = {
    'src': url,
    'controls': true,
    'preload': 'metadata',
    'aria-label': label,
    onError,
    'onTimeUpdate': ({ currentTarget }: SyntheticEvent<HTMLMediaElement>) => {
      reached.current = currentTarget.currentTime
    },
    'onLoadedMetadata': ({ currentTarget }: SyntheticEvent<HTMLMediaElement>) => {
      if (reached.current > 0) currentTarget.currentTime = reached.current
    },
  }

  return (
    <div className={styles.file}>
      {failed === url ? (
        <p role="status">This file cannot be shown here. Reload the page, or download it.</p>
      ) : (
        <>
          {file.kind === 'IMAGE' && <img src={url} alt={label} onError={onError} />}
          {file.kind === 'VIDEO' && <video {...player} playsInline />}
          {file.kind === 'AUDIO' && <audio {...player} />}
          {file.kind === 'PDF' && (
            <Suspense fallback={<p role="status">Opening…</p>}>
              <PdfView url={url} label={label} onError={setFailed} />
            </Suspense>
          )}
        </>
      )}
      <a className={styles.download} href={file.url} download={file.name}>
        <Download size={16} aria-hidden />
        Download {file.name} ({sizeInWords(file.size)})
      </a>
    </div>
  )
}

function sizeInWords(bytes: number): string {
  const kilobytes = Math.ceil(bytes / 1024)
  return kilobytes < 1000 ? `${kilobytes} kB` : `${(kilobytes / 1024).toFixed(1)} MB`
}
