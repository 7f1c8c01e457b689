import { type ReactElement, useState } from 'react'
import type { Annotation } from '#documents'
import styles from './annotated_page.module.css'
import { ANNOTATION_FONT, LINE_HEIGHT, PAGE_WIDTH, pathOf, roomFrom } from './annotations'

type Props = { imageUrl: string; annotations: Annotation[]; label: string }

const scaled = (units: number): string => `${(units / PAGE_WIDTH) * 100}cqw`

/** A page with what was drawn on it. Its texts are real text, which a screen reader reads. */
export function AnnotatedPage({ imageUrl, annotations, label }: Props): ReactElement {
  const [failed, setFailed] = useState<string>()
  if (failed === imageUrl) return <p role="status">{label} cannot be shown. Reload to try again.</p>

  return (
    <div className={styles.page}>
      <img src={imageUrl} alt={label} loading="lazy" onError={() => setFailed(imageUrl)} />
      <svg viewBox={`0 0 ${PAGE_WIDTH} 100`} aria-hidden>
        {annotations.map(
          (each, index) =>
            each.kind !== 'TEXT' && (
              <path key={index} d={pathOf(each)} stroke={each.colour} strokeWidth={each.size} />
            )
        )}
      </svg>
      {annotations.map((each, index) => each.kind === 'TEXT' && <Words key={index} {...each} />)}
    </div>
  )
}

function Words({ points: [x = 0, y = 0], size, colour, text }: Annotation): ReactElement {
  const place = { left: scaled(x), top: scaled(y), width: scaled(roomFrom(x)) }
  const font = `${scaled(size)}/${LINE_HEIGHT} ${ANNOTATION_FONT}`
  return (
    <p className={styles.text} style={{ ...place, font, color: colour }}>
      {text}
    </p>
  )
}
