import type { ReactElement } from 'react'
import type { DocumentData } from '#documents'
import { Thumbnail } from '~client/documents'
import { useFormats } from '~client/identity'
import { dotted, Row } from '~portal/ui/row'

export function DocumentRow({ document }: { document: DocumentData }): ReactElement {
  const { date, dateOf } = useFormats()
  const { id, title, about, latest } = document

  return (
    <Row
      to={`/documents/${id}`}
      title={title}
      details={[
        dotted(
          about?.type === 'SESSION' && about.name,
          date(dateOf(about?.startsAt ?? latest.createdAt)),
          latest.annotated && 'With notes'
        ),
      ]}
      aside={<Thumbnail version={latest} />}
    />
  )
}
