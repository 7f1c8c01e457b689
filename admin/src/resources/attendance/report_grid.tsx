import { CalendarOff } from 'lucide-react'
import type { ReactElement } from 'react'
import { choiceFilter, dateFilters } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { PersonLink } from '~admin/kit/person_link'
import { Status } from '~admin/kit/status'
import { ABSENCE_REASON_LABELS } from '~client/attendance_labels'
import { awayWords } from '~client/away_words'
import { useFormats } from '~client/identity'
import { ReportAbsence, WithdrawReport } from './report_form'

export default function ReportGrid(): ReactElement {
  const formats = useFormats()

  return (
    <Grid
      route="GET /absence-reports"
      noun="reported absences"
      buttons={<ReportAbsence />}
      history
      live="attendance.read"
      filters={[choiceFilter('reason', 'Reason', ABSENCE_REASON_LABELS), ...dateFilters]}
      columns={[
        {
          title: 'Student',
          sort: 'student',
          render: ({ student }) => <PersonLink person={student} />,
        },
        {
          title: 'Away',
          sort: 'startsOn',
          render: (report) => (
            <>
              {awayWords(report, formats)} {report.withdrawnAt && <Status>Withdrawn</Status>}
            </>
          ),
        },
        { title: 'Reason', render: ({ reason }) => ABSENCE_REASON_LABELS[reason] },
        { title: 'Note', render: ({ note }) => note },
        {
          title: 'Reported',
          render: ({ createdAt, takenByStaff }) =>
            `${formats.dateTime(createdAt)}, ${takenByStaff ? 'through staff' : 'in the portal'}`,
        },
      ]}
      actions={(report) => <WithdrawReport report={report} />}
      empty={{
        icon: CalendarOff,
        title: 'No absences have been reported',
        hint: 'Parents report them in the portal, and you can enter one taken by phone.',
      }}
    />
  )
}
