import { Plus, UserPlus } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { CohortData, MembershipData } from '#academic'
import type { UserData } from '#core'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { Grid } from '~admin/kit/grid/grid'
import { PersonLink } from '~admin/kit/person_link'
import { Status } from '~admin/kit/status'
import { useHolds } from '~admin/shell/access'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { MembershipForm } from './membership_form'
import { TransferForm } from './transfer_form'

/** The students of a cohort, or the cohorts of a student. */
export default function Memberships({
  cohort,
  person,
}: {
  cohort?: CohortData
  person?: UserData
}): ReactElement {
  const formats = useFormats()
  const today = formats.today()
  const fixed = { cohortId: cohort?.id, studentId: person?.id }
  const mayEnrol = useHolds('memberships.manage') && !(cohort ?? person)?.archived
  const hasLeft = ({ endsOn }: MembershipData): boolean => endsOn !== null && endsOn < today

  function standing(row: MembershipData): ReactElement {
    if (hasLeft(row)) return <Status>Left</Status>
    return row.startsOn > today ? (
      <Status tone="info">Starts later</Status>
    ) : (
      <Status tone="good">Member</Status>
    )
  }

  return (
    <Grid
      route="GET /memberships"
      noun={cohort ? 'students' : 'cohorts'}
      buttons={
        mayEnrol && (
          <DialogButton
            icon={<Plus size={16} />}
            dialog={(onClose) => <MembershipForm fixed={fixed} onClose={onClose} />}
          >
            {cohort ? 'Enrol a student' : 'Enrol in a cohort'}
          </DialogButton>
        )
      }
      history
      fixed={fixed}
      columns={[
        cohort
          ? {
              title: 'Student',
              sort: 'student',
              render: (row) => <PersonLink person={row.student} isReachable={!hasLeft(row)} />,
            }
          : {
              title: 'Cohort',
              sort: 'cohort',
              render: (row) => <Link to={`/cohorts/${row.cohortId}`}>{row.cohort.name}</Link>,
            },
        { title: 'Status', render: standing },
        {
          title: 'First day',
          sort: 'startsOn',
          render: ({ startsOn }) => formats.date(startsOn),
        },
        {
          title: 'Last day',
          sort: 'endsOn',
          render: ({ endsOn }) => endsOn && formats.date(endsOn),
        },
      ]}
      actions={
        mayEnrol
          ? (row) => <MembershipActions membership={row} hasLeft={hasLeft(row)} />
          : undefined
      }
      empty={{
        icon: UserPlus,
        title: cohort ? 'No students yet' : 'Not in any cohort yet',
        hint: 'A student is on the register from their first day.',
      }}
    />
  )
}

function MembershipActions({
  membership,
  hasLeft,
}: {
  membership: MembershipData
  hasLeft: boolean
}): ReactElement {
  return (
    <>
      <DialogButton
        size="small"
        dialog={(onClose) => <MembershipForm membership={membership} onClose={onClose} />}
      >
        Change dates
      </DialogButton>
      {!hasLeft && (
        <DialogButton
          size="small"
          dialog={(onClose) => <TransferForm membership={membership} onClose={onClose} />}
        >
          Transfer
        </DialogButton>
      )}
      <ConfirmButton
        size="small"
        question={`Remove ${membership.student.name} from ${membership.cohort.name}?`}
        consequence="This is for an enrolment made by mistake, and leaves no history. For a student who is leaving, set a last day instead."
        confirmLabel="Remove"
        send={() => api('DELETE /memberships/:id', { params: membership })}
      >
        Remove
      </ConfirmButton>
    </>
  )
}
