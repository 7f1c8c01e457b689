import { Form } from 'antd'
import { Repeat } from 'lucide-react'
import type { ReactElement } from 'react'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { Grid } from '~admin/kit/grid/grid'
import { api, type BodyOf } from '~client/api'

type Props = { cohort?: { id: string } }

export default function LinkGrid({ cohort }: Props): ReactElement {
  return (
    <Grid
      route="GET /make-up-links"
      noun="make-up cohorts"
      buttons={
        <DialogButton dialog={(onClose) => <LinkForm {...{ cohort, onClose }} />}>
          Allow make-ups
        </DialogButton>
      }
      note="Families are offered free seats in these cohorts. Staff can book any cohort."
      history
      fixed={{ cohortId: cohort?.id }}
      columns={[
        { title: 'Students of', sort: 'cohort', render: (link) => link.cohort.name },
        { title: 'May make up in', sort: 'hostCohort', render: (link) => link.hostCohort.name },
      ]}
      actions={(link) => (
        <ConfirmButton
          size="small"
          question="Stop these make-ups?"
          consequence={`Students of ${link.cohort.name} will no longer be offered ${link.hostCohort.name}. Bookings already made stay.`}
          confirmLabel="Stop"
          send={() => api('DELETE /make-up-links/:id', { params: link })}
        >
          Stop
        </ConfirmButton>
      )}
      empty={{
        icon: Repeat,
        title: 'Families have nowhere to book a make-up yet',
        hint: 'Choose “Allow make-ups” to say which cohorts take them.',
      }}
    />
  )
}

function LinkForm({ cohort, onClose }: Props & DialogProps): ReactElement {
  return (
    <FormDialog
      title="Allow make-ups"
      submitLabel="Allow"
      doneMessage="Make-ups allowed"
      initialValues={{ cohortId: cohort?.id }}
      send={(body: BodyOf<'POST /make-up-links'>) => api('POST /make-up-links', { body })}
      onClose={onClose}
    >
      <Form.Item name="cohortId" label="Students of" rules={required('Choose a cohort.')}>
        <RecordPicker route="GET /cohorts" disabled={Boolean(cohort)} />
      </Form.Item>
      <Form.Item name="hostCohortId" label="May make up in" rules={required('Choose a cohort.')}>
        <RecordPicker route="GET /cohorts" describe={({ teacher }) => teacher?.name} />
      </Form.Item>
    </FormDialog>
  )
}
