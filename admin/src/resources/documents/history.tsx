import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { DocumentChange, DocumentDetail } from '#documents'
import { Item } from '~admin/kit/item'
import { Panel } from '~admin/kit/panel'
import { Status } from '~admin/kit/status'
import { Thumbnail } from '~client/documents'
import { useFormats } from '~client/identity'

export function Versions({
  document,
  shownId,
}: {
  document: DocumentDetail
  shownId: string
}): ReactElement {
  const { dateTime } = useFormats()
  return (
    <Panel title="Versions" flush>
      <ul className="items">
        {document.versions.map((version) => {
          const { id, number, author, note, createdAt } = version
          const search = id === document.latest.id ? '' : `?version=${number}`
          return (
            <Item
              key={id}
              start={<Thumbnail version={version} />}
              title={
                id === shownId ? (
                  <>
                    Version {number} {document.versions.length > 1 && <Status>Shown</Status>}
                  </>
                ) : (
                  <Link to={{ search }}>Version {number}</Link>
                )
              }
              detail={[note, author?.name, dateTime(createdAt)].filter(Boolean).join(' · ')}
            />
          )
        })}
      </ul>
    </Panel>
  )
}

export function Changes({ changes }: { changes: DocumentChange[] }): ReactElement {
  const { dateTime } = useFormats()
  return (
    <Panel title="Who changed what">
      <ol className="document-changes">
        {changes.map((change) => (
          <li key={change.id}>
            {change.by ?? 'Someone'} {wordsFor(change)}
            <div className="muted">{dateTime(change.createdAt)}</div>
          </li>
        ))}
      </ol>
    </Panel>
  )
}

function wordsFor({ verb, values }: DocumentChange): string {
  const words: Record<string, string> = {
    created: values.shared ? 'added it and shared it' : 'added it',
    version_added: `added version ${values.latestNumber}`,
    annotated: `annotated page ${values.page} of version ${values.number}`,
    renamed: `renamed it “${values.title}”`,
    unshared: 'made it staff only',
  }
  return words[verb] ?? `${verb.replaceAll('_', ' ')} it`
}
