import { Download } from 'lucide-react'
import type { ReactElement } from 'react'
import { AnnotatedPage } from '~client/annotated_page'
import { useApi } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Problem } from '~portal/ui/notice'
import { useDownload } from '~portal/ui/use_download'

type Props = { assignmentId: string; attemptId: string }

/** The scans of an attempt on paper, with what the teacher drew on them, once they are returned. */
export function MarkedPages({ assignmentId: id, attemptId }: Props): ReactElement {
  const query = useApi(
    'GET /homework-assignments/:id/pages',
    { params: { id } },
    { live: 'homework.read' }
  )
  const saving = useDownload(`/homework-assignments/${id}/pages/pdf`, { attemptId })
  const pages = query.data?.data.find((each) => each.attemptId === attemptId)?.pages

  return (
    <>
      {pages?.map(({ id: key, number, imageUrl, annotations }) => (
        <AnnotatedPage
          key={key}
          {...{ imageUrl, annotations }}
          label={number ? `Marked page ${number}` : 'Marked extra page'}
        />
      ))}
      {pages && (
        <Button look="secondary" busy={saving.isPending} onClick={() => saving.mutate()}>
          <Download size={22} />
          Download the marked pages
        </Button>
      )}
      <Problem error={query.error ?? saving.error} />
    </>
  )
}
