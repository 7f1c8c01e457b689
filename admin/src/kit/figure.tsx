import './figure.css'
import type { ReactElement, ReactNode } from 'react'
import { Link } from 'react-router'

type Props = { label: string; to: string; children: ReactNode }

/** A figure, as a link to the rows behind it. Several go in `<div className="figure-row">`. */
export function Figure({ label, to, children }: Props): ReactElement {
  return (
    <Link className="figure panel" to={to}>
      {label} <strong className="figures">{children}</strong>
    </Link>
  )
}
