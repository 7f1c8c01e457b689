import { FolderOpen } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { Thumbnail } from '~client/documents'
import { useFormats } from '~client/identity'
import './documents.css'
import { AddDocument, type Attached } from './form'
import { ABOUT_LABELS, AboutLink, Standing } from './standing'

export function DocumentGrid({ of }: { of?: Attached }): ReactElement {
  const { date, dateOf } = useFormats()

  return (
    <Grid
      route="GET /documents"
      noun="documents"
      fixed={of}
      buttons={of && <AddDocument to={of} />}
      live="documents.read"
      filters={[
        !of && choiceFilter('about', 'Attached to', ABOUT_LABELS),
        !of?.assetId && choiceFilter('shared', 'Seen by', { false: 'Staff only', true: 'Shared' }),
        choiceFilter('archived', 'In use', { true: 'Archived' }),
      ]}
      columns={[
        {
          title: 'Document',
          sort: 'title',
          render: ({ id, title, latest }) => (
            <Link className="document-title" to={`/documents/${id}`}>
              <Thumbnail version={latest} />
              {title}
            </Link>
          ),
        },
        !of && {
          title: 'Attached to',
          sort: 'about',
          render: (each) => <AboutLink document={each} />,
        },
        { title: 'Seen by', render: (each) => <Standing document={each} /> },
        {
          title: 'Version',
          render: ({ latest }) => `${latest.number}${latest.annotated ? ', annotated' : ''}`,
        },
        { title: 'Added by', render: ({ author }) => author?.name },
        { title: 'Added', sort: 'createdAt', render: ({ createdAt }) => date(dateOf(createdAt)) },
      ]}
      empty={{
        icon: FolderOpen,
        title: 'No documents yet',
        hint: 'Add a scan, a photo or a PDF. It is for staff only unless you share it.',
      }}
    />
  )
}
