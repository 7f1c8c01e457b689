import { TrendingUp } from 'lucide-react'
import type { ReactElement } from 'react'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { choiceFilter, recordFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { Page } from '~admin/kit/page'
import { PersonLink } from '~admin/kit/person_link'
import { api } from '~client/api'
import { useFormats } from '~client/identity'

export default function Levels(): ReactElement {
  const formats = useFormats()

  return (
    <Page title="Subject levels" subtitle="Every assessment, the latest first.">
      <Grid
        route="GET /subject-levels"
        noun="levels"
        history
        filters={[
          recordFilter('studentId', 'Student', 'GET /users', { role: 'STUDENT' }),
          choiceFilter('current', 'Present and earlier', {
            true: 'Present levels',
            false: 'Earlier levels',
          }),
        ]}
        columns={[
          {
            title: 'Student',
            sort: 'student',
            render: ({ student }) => <PersonLink person={student} isReachable />,
          },
          { title: 'Subject', sort: 'subject', render: ({ subject }) => subject },
          { title: 'Level', render: ({ level }) => level },
          { title: 'Assessed', sort: 'assessedOn', render: (row) => formats.date(row.assessedOn) },
          { title: 'By', render: ({ assessor }) => assessor?.name },
          { title: 'Note', render: ({ note }) => note },
        ]}
        actions={({ id, student, subject, level, can }) =>
          can.delete && (
            <ConfirmButton
              size="small"
              question="Remove this level?"
              consequence={`For a mistake: “${level}” leaves ${student.name}’s history in ${subject}. Published reports keep it.`}
              confirmLabel="Remove"
              send={() => api('DELETE /subject-levels/:id', { params: { id } })}
            >
              Remove
            </ConfirmButton>
          )
        }
        empty={{
          icon: TrendingUp,
          title: 'No levels yet',
          hint: 'Record one on a student’s page.',
        }}
      />
    </Page>
  )
}
