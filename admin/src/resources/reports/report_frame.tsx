import './reports.css'
import type { ReactElement, ReactNode } from 'react'
import { Page } from '~admin/kit/page'
import { LISTINGS } from './catalogue'

type Props = { name: keyof typeof LISTINGS; children: ReactNode }

export function ReportFrame({ name, children }: Props): ReactElement {
  const { title, about } = LISTINGS[name]
  return (
    <Page title={title} subtitle={about} back={{ to: '/reports', label: 'Reports' }}>
      {children}
    </Page>
  )
}
