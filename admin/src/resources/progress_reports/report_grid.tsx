import { ChartLine } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { Link } from 'react-router'
import type { Person } from '#core'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { choiceFilter, recordFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'
import { DraftReports } from './draft_form'
import { REPORT_LABELS, ReportBadge } from './status'

type Props = { cohort?: { id: string }; person?: Person }

export default function ReportGrid({ cohort, person }: Props): ReactElement {
  const { date } = useFormats()

  return (
    <Grid
      route="GET /progress-reports"
      noun="reports"
      buttons={
        (cohort ?? person) && (
          <>
            <DraftReports cohortId={cohort?.id} student={person} />
            {cohort && <PublishReady cohortId={cohort.id} />}
          </>
        )
      }
      fixed={{ cohortId: cohort?.id, studentId: person?.id }}
      filters={[
        choiceFilter('status', 'Status', REPORT_LABELS),
        !cohort && !person && recordFilter('cohortId', 'Cohort', 'GET /cohorts'),
      ]}
      columns={[
        {
          title: person ? 'Report' : 'Student',
          sort: person ? undefined : 'student',
          render: ({ id, title, student }) => (
            <Link to={`/progress-reports/${id}`}>{person ? title : student.name}</Link>
          ),
        },
        !cohort && { title: 'Cohort', sort: 'cohort', render: (report) => report.cohort.name },
        !person && { title: 'Report', render: ({ title }) => title },
        {
          title: 'Period',
          sort: 'endsOn',
          render: ({ startsOn, endsOn }) => `${date(startsOn)} – ${date(endsOn)}`,
        },
        { title: 'Status', render: ({ status }) => <ReportBadge status={status} /> },
      ]}
      empty={{
        icon: ChartLine,
        title: 'No reports yet',
        hint: 'A draft comes with its attendance, progress and marks filled in.',
      }}
    />
  )
}

function PublishReady({ cohortId }: { cohortId: string }): ReactNode {
  const query = { cohortId, status: 'READY', perPage: 1 }
  const ready = useApi('GET /progress-reports', { query }).data?.meta.total
  if (!ready) return null

  return (
    <ConfirmButton
      type="primary"
      isConstructive
      question={`Publish ${counted(ready, 'report')}?`}
      consequence="Each family is told, and the figures are fixed as they now stand. A draft with no comment is left as it is."
      confirmLabel="Publish"
      doneMessage="Published"
      send={() =>
        api('POST /cohorts/:id/progress-reports/publication', { params: { id: cohortId } })
      }
    >
      Publish {counted(ready, 'report')}
    </ConfirmButton>
  )
}
