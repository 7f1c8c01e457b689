import { ListChecks } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link, useLocation, useSearchParams } from 'react-router'
import { choiceFilter, recordFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { LinkButton } from '~admin/kit/link_button'
import { Page } from '~admin/kit/page'
import { Status } from '~admin/kit/status'
import { useFormats } from '~client/identity'
import { WORK_KIND_LABELS } from '~client/marking_labels'
import { WaitingNotices } from '../worksheets/waiting_notices'
import { piecePath } from './paths'
import { useQueue } from './use_queue'

export default function MarkingQueue(): ReactElement {
  const { search } = useLocation()
  const workId = useSearchParams()[0].get('workId')
  const { dateTime } = useFormats()
  const first = useQueue(1).data?.data[0]

  return (
    <Page
      title="Marking"
      subtitle="Whatever has waited longest comes first."
      actions={
        <>
          {workId && <LinkButton to="/marking">Show all work</LinkButton>}
          {first && (
            <LinkButton type="primary" to={piecePath(first.kind, first.id) + search}>
              Start marking
            </LinkButton>
          )}
        </>
      }
    >
      <WaitingNotices />
      <Grid
        route="GET /marking-queue"
        noun="pieces of work"
        live="marking.manage"
        fixed={{ workId }}
        filters={[
          recordFilter('cohortId', 'Cohort', 'GET /cohorts'),
          choiceFilter('kind', 'Kind', WORK_KIND_LABELS),
        ]}
        columns={[
          {
            title: 'Student',
            sort: 'student',
            render: ({ kind, id, student }) => (
              <Link to={piecePath(kind, id) + search}>{student.name}</Link>
            ),
          },
          { title: 'Work', sort: 'title', render: ({ title }) => title },
          { title: 'Cohort', sort: 'cohort', render: ({ cohort }) => cohort?.name },
          {
            title: 'Handed in',
            sort: 'submittedAt',
            render: ({ submittedAt, late }) => (
              <>
                {dateTime(submittedAt)} {late && <Status tone="warn">Late</Status>}
              </>
            ),
          },
        ]}
        empty={{
          icon: ListChecks,
          title: 'Nothing to mark',
          hint: 'Work appears here as soon as it is handed in. To mark work on paper, open its homework.',
          action: <LinkButton to="/homework">Go to homework</LinkButton>,
        }}
      />
    </Page>
  )
}
