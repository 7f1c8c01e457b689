import { FileText } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Annotation, PageData, VersionData } from '#documents'
import { AnnotatedPage } from './annotated_page'
import { apiUrl } from './api'
import styles from './documents.module.css'

export const DOCUMENT_TYPES = '.pdf,.jpg,.jpeg,.png,.webp,.docx,.xlsx,.pptx'
export const DOCUMENT_HINT = 'A PDF, a photo, or a Word, Excel or PowerPoint file, up to 50 MB.'

export function versionPath({ id }: VersionData, part: string): string {
  return `/document-versions/${id}/${part}`
}

export function whyNotShown({ kind }: VersionData): string {
  return kind === 'PDF'
    ? 'This PDF needs a password, is damaged or is very long. Download it to open it.'
    : 'Only PDFs and pictures are shown here. Download this file to open it.'
}

/** A form that uploads `file`. Values that are empty are left out. */
export function documentForm(file: File | undefined, values: object): FormData {
  const body = new FormData()
  for (const [name, value] of Object.entries(values)) {
    if (String(value ?? '').trim()) body.set(name, String(value))
  }
  if (file) body.set('file', file)
  return body
}

export function pagesOf(
  version: VersionData,
  drawn: PageData[]
): { imageUrl: string; annotations: Annotation[] }[] {
  return Array.from({ length: version.pageCount }, (_, index) => ({
    imageUrl: apiUrl(versionPath(version, 'picture'), { page: index + 1 }),
    annotations: drawn.find(({ page }) => page === index + 1)?.annotations ?? [],
  }))
}

export function Thumbnail({ version }: { version: VersionData }): ReactElement {
  return version.pageCount > 0 ? (
    <img
      className={styles.thumbnail}
      src={apiUrl(versionPath(version, 'thumbnail'))}
      alt=""
      loading="lazy"
    />
  ) : (
    <span className={styles.thumbnail}>
      <FileText size={22} aria-hidden />
    </span>
  )
}

/** Every page with its annotations. Each is fetched as it scrolls into view. */
export function Pages({
  version,
  drawn,
}: {
  version: VersionData
  drawn: PageData[]
}): ReactElement {
  return (
    <div className={styles.pages}>
      {pagesOf(version, drawn).map((page, index) => (
        <AnnotatedPage key={page.imageUrl} {...page} label={`Page ${index + 1}`} />
      ))}
    </div>
  )
}
