import { ListOrdered, Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import type { CohortData, WaitingListEntryData } from '#academic'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { StudentField } from '~admin/kit/form/student_field'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { PersonLink } from '~admin/kit/person_link'
import { Status, type Tone } from '~admin/kit/status'
import { useHolds } from '~admin/shell/access'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { WaitingActions } from './waiting_actions'

type Standing = WaitingListEntryData['status']

const LABELS: Record<Standing, string> = {
  WAITING: 'Waiting',
  OFFERED: 'Seat offered',
  ENROLLED: 'Enrolled',
  DECLINED: 'Declined',
  EXPIRED: 'Offer ran out',
}
const TONES: Partial<Record<Standing, Tone>> = {
  WAITING: 'info',
  OFFERED: 'warn',
  ENROLLED: 'good',
}

export function WaitingList({ cohort }: { cohort: CohortData }): ReactElement {
  const formats = useFormats()
  const mayManage = useHolds('waitingLists.manage') && !cohort.archived

  return (
    <Grid
      route="GET /waiting-list-entries"
      noun="students"
      buttons={
        mayManage && (
          <DialogButton
            icon={<Plus size={16} />}
            dialog={(onClose) => <JoinForm cohort={cohort} onClose={onClose} />}
          >
            Add to the waiting list
          </DialogButton>
        )
      }
      history
      fixed={{ cohortId: cohort.id }}
      filters={[choiceFilter('status', 'Status', LABELS)]}
      columns={[
        {
          title: 'Student',
          sort: 'student',
          render: ({ student }) => <PersonLink person={student} />,
        },
        { title: 'Position', sort: 'position', render: ({ position }) => position },
        {
          title: 'Status',
          render: ({ status }) => <Status tone={TONES[status]}>{LABELS[status]}</Status>,
        },
        {
          title: 'Seat held until',
          render: ({ status, offerExpiresAt }) =>
            status === 'OFFERED' && formats.dateTime(offerExpiresAt!),
        },
        {
          title: 'Added',
          sort: 'createdAt',
          render: ({ createdAt }) => formats.date(formats.dateOf(createdAt)),
        },
      ]}
      actions={
        mayManage ? (entry) => entry.can.update && <WaitingActions entry={entry} /> : undefined
      }
      empty={{
        icon: ListOrdered,
        title: 'Nobody is waiting',
        hint: mayManage
          ? 'Once this cohort is full, add students here. A freed seat is offered to the first.'
          : 'Once this cohort is full, an admin or a supervisor can add students here.',
      }}
    />
  )
}

function JoinForm({ cohort, onClose }: DialogProps & { cohort: CohortData }): ReactElement {
  return (
    <FormDialog
      title="Add to the waiting list"
      submitLabel="Add"
      doneMessage="Added to the waiting list"
      send={({ studentId }: { studentId: string }) =>
        api('POST /waiting-list-entries', { body: { cohortId: cohort.id, studentId } })
      }
      onClose={onClose}
    >
      <StudentField />
    </FormDialog>
  )
}
