import { NotebookPen } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { CohortData } from '#academic'
import { choiceFilter, recordFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { Status } from '~admin/kit/status'
import { useFormats } from '~client/identity'
import { SetHomework } from './form'

export const HOMEWORK_LABELS = { DRAFT: 'Draft', SET: 'Set', CLOSED: 'Closed' }

export default function HomeworkGrid({ cohort }: { cohort?: CohortData }): ReactElement {
  const formats = useFormats()

  return (
    <Grid
      route="GET /homework"
      noun="homework"
      buttons={cohort && !cohort.archived && <SetHomework cohortId={cohort.id} />}
      live="homework.read"
      fixed={{ cohortId: cohort?.id }}
      filters={[
        !cohort && recordFilter('cohortId', 'Cohort', 'GET /cohorts'),
        choiceFilter('status', 'Status', HOMEWORK_LABELS),
      ]}
      columns={[
        {
          title: 'Title',
          sort: 'title',
          render: ({ id, title }) => <Link to={`/homework/${id}`}>{title}</Link>,
        },
        !cohort && {
          title: 'Cohort',
          sort: 'cohort',
          render: (row) => row.cohort?.name ?? 'Chosen students',
        },
        { title: 'Due', sort: 'dueOn', render: ({ dueOn }) => formats.date(dueOn) },
        {
          title: 'Handed in',
          render: ({ status, counts }) =>
            status !== 'DRAFT' && `${counts.handedIn} of ${counts.students}`,
        },
        {
          title: 'Status',
          render: ({ status, counts }) =>
            counts.toMark > 0 ? (
              <Status tone="warn">{counts.toMark} to mark</Status>
            ) : (
              <Status tone={status === 'SET' ? 'info' : 'plain'}>{HOMEWORK_LABELS[status]}</Status>
            ),
        },
      ]}
      empty={{
        icon: NotebookPen,
        title: 'No homework yet',
        hint: 'Homework that a teacher sets appears in each student’s to-do list.',
      }}
    />
  )
}
