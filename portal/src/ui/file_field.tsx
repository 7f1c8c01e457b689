import type { ReactElement } from 'react'
import { TextField } from './field'
import styles from './file_field.module.css'

export type OnChoose = { onChoose(file: File | undefined): void }

type Props = OnChoose & { label: string; hint: string; accept: string; autoFocus?: boolean }

export function FileField({ onChoose, ...field }: Props): ReactElement {
  return (
    <TextField
      type="file"
      name="file"
      className={styles.file}
      onChange={({ target }) => onChoose(target.files?.[0])}
      {...field}
    />
  )
}
