import type { ReactElement, ReactNode, Ref } from 'react'
import styles from './bubbles.module.css'
import { dotted } from './row'

type ListProps = { ref?: Ref<HTMLOListElement>; children: ReactNode }

/** The messages of a conversation. A screen reader announces each new one. */
export function Bubbles({ ref, children }: ListProps): ReactElement {
  return (
    <ol ref={ref} className={styles.messages} aria-label="Messages" aria-live="polite">
      {children}
    </ol>
  )
}

type Props = { isOwn: boolean; author: string; when: string; children: ReactNode }

export function Bubble({ isOwn, author, when, children }: Props): ReactElement {
  return (
    <li data-own={isOwn}>
      <p className="soft">{dotted(author, when)}</p>
      {children}
    </li>
  )
}
