import type { ReactElement } from 'react'
import type { AvailabilityData } from '#academic'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { WeeklyHours, WeeklyHoursFields } from '~admin/kit/weekly_hours'
import { api } from '~client/api'
import { useApi } from '~client/use_api'
import { AddLeave } from './leave_form'
import { LeaveGrid } from './leave_grid'

export default function PersonAvailability({ person }: { person: { id: string } }): ReactElement {
  const query = useApi('GET /users/:teacherId/availability', {
    params: { teacherId: person.id },
  })
  const stored = query.data?.data
  const edit = stored && (
    <DialogButton size="small" dialog={(onClose) => <HoursForm {...{ stored, onClose }} />}>
      Edit hours
    </DialogButton>
  )

  return (
    <div className="stack">
      <Panel title="Weekly hours" action={edit}>
        <Loaded query={query}>
          {({ hours }) =>
            hours.length > 0 ? (
              <WeeklyHours hours={hours} otherwise="Not available" />
            ) : (
              <p className="muted">No hours are set, so any time counts as available.</p>
            )
          }
        </Loaded>
      </Panel>
      <div className="row">
        <AddLeave teacherId={person.id} />
      </div>
      <LeaveGrid teacherId={person.id} />
    </div>
  )
}

function HoursForm({ stored, onClose }: DialogProps & { stored: AvailabilityData }): ReactElement {
  return (
    <FormDialog
      title="Weekly hours"
      doneMessage="Hours saved"
      initialValues={stored}
      send={({ hours }: AvailabilityData) =>
        api('PUT /users/:teacherId/availability', {
          params: stored,
          body: { hours, version: stored.version },
        })
      }
      onClose={onClose}
    >
      <p className="muted">
        A session outside these hours gets a warning. For a break, add the day twice.
      </p>
      <WeeklyHoursFields
        name="hours"
        labels={['From', 'Until']}
        first={{ day: 'MONDAY', opens: '15:00', closes: '19:00' }}
      />
    </FormDialog>
  )
}
