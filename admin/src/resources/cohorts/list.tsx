import { Plus, Shapes } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link, useNavigate } from 'react-router'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { choiceFilter, recordFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { Page } from '~admin/kit/page'
import { holdsCentreWide, useHolds } from '~admin/shell/access'
import { useMe } from '~client/identity'
import { CohortForm } from './form'
import { TEACHERS } from './teachers'

export default function Cohorts(): ReactElement {
  const navigate = useNavigate()
  const seesAll = holdsCentreWide(useMe(), 'cohorts.read')

  const add = useHolds('cohorts.manage') && (
    <DialogButton
      type="primary"
      icon={<Plus size={16} />}
      dialog={(onClose) => (
        <CohortForm onClose={onClose} onDone={({ id }) => navigate(`/cohorts/${id}`)} />
      )}
    >
      Add cohort
    </DialogButton>
  )

  return (
    <Page title="Cohorts" actions={add}>
      <Grid
        route="GET /cohorts"
        noun="cohorts"
        filters={[
          seesAll && recordFilter('teacherId', 'Teacher', 'GET /users', TEACHERS),
          choiceFilter('oneToOne', 'Kind', { false: 'Groups', true: 'One-to-one' }),
          choiceFilter('archived', 'Current cohorts', { true: 'Archived cohorts' }),
        ]}
        columns={[
          {
            title: 'Name',
            sort: 'name',
            render: ({ id, name }) => <Link to={`/cohorts/${id}`}>{name}</Link>,
          },
          {
            title: 'Teacher',
            sort: 'teacher',
            render: ({ teacher }) => teacher?.name ?? <span className="muted">None yet</span>,
          },
          {
            title: 'Students',
            numeric: true,
            render: ({ studentCount, capacity }) =>
              capacity ? `${studentCount} of ${capacity}` : studentCount,
          },
        ]}
        empty={{
          icon: Shapes,
          title: 'No cohorts yet',
          hint: add
            ? 'A cohort is a group of students who meet with one teacher. Add your first.'
            : 'Cohorts appear here once you are their teacher.',
        }}
      />
    </Page>
  )
}
