import type { ReactElement } from 'react'
import type { MembershipData } from '#academic'
import { CohortField } from '~admin/kit/form/cohort_field'
import { DateFields } from '~admin/kit/form/date_fields'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { StudentField } from '~admin/kit/form/student_field'
import { api, type BodyOf } from '~client/api'
import { useFormats } from '~client/identity'

type Props = DialogProps & {
  membership?: MembershipData
  /** For a new membership, the side of it that the page already gives. */
  fixed?: { cohortId?: string; studentId?: string }
}

export function MembershipForm({ membership, fixed, onClose }: Props): ReactElement {
  const today = useFormats().today()

  return (
    <FormDialog
      title={membership ? `${membership.student.name} in ${membership.cohort.name}` : 'Enrol'}
      submitLabel={membership ? 'Save' : 'Enrol'}
      doneMessage={membership ? 'Dates saved' : 'Enrolled'}
      initialValues={membership ?? { startsOn: today }}
      send={(values: BodyOf<'POST /memberships'>) =>
        membership
          ? api('PATCH /memberships/:id', {
              params: membership,
              body: { ...values, version: membership.version },
            })
          : api('POST /memberships', { body: { ...fixed, ...values } })
      }
      onClose={onClose}
    >
      {fixed?.cohortId && <StudentField />}
      {fixed?.studentId && <CohortField />}
      <DateFields />
    </FormDialog>
  )
}
