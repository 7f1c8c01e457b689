import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { DocumentData } from '#documents'
import { Status } from '~admin/kit/status'
import { useFormats } from '~client/identity'

export const ABOUT_LABELS = {
  STUDENT: 'Student',
  SESSION: 'Session',
  TICKET: 'Ticket',
  ASSET: 'Asset',
}

const PATHS = { STUDENT: 'people', SESSION: 'sessions', TICKET: 'tickets', ASSET: 'assets' }

export function Standing({ document }: { document: DocumentData }): ReactElement {
  if (document.archived) return <Status tone="warn">Archived</Status>
  return document.shared ? <Status tone="info">Shared</Status> : <Status>Staff only</Status>
}

export function AboutLink({ document: { about } }: { document: DocumentData }): ReactElement {
  const { dateTime } = useFormats()
  if (!about) return <span className="muted">No record</span>

  const { type, id, name, startsAt } = about
  const tab = type === 'STUDENT' || type === 'ASSET' ? '?tab=documents' : ''
  const kind = { STUDENT: '', SESSION: '', TICKET: 'Ticket: ', ASSET: 'Asset: ' }[type]
  return (
    <Link
      to={`/${PATHS[type]}/${id}${tab}`}
    >{`${kind}${name}${startsAt ? `, ${dateTime(startsAt)}` : ''}`}</Link>
  )
}
