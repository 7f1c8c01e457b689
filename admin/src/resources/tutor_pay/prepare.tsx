import { App, Form } from 'antd'
import type { ReactElement } from 'react'
import { useNavigate } from 'react-router'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { FormDialog } from '~admin/kit/form/form_dialog'
import { api, type BodyOf } from '~client/api'
import { addDays } from '~client/formats'
import { useFormats } from '~client/identity'
import { counted } from '~client/labels'
import { monthStart } from '~client/months'
import { DayField, TeacherPicker } from './fields'

export function PrepareTimesheets(): ReactElement {
  const today = useFormats().today()
  const navigate = useNavigate()
  const { message } = App.useApp()

  function announce(count: number): void {
    if (count > 0) void message.success(`${counted(count, 'timesheet')} prepared`)
    else void message.info('Nobody taught on those days who has no timesheet for them.')
    void navigate('/timesheets')
  }

  return (
    <DialogButton
      type="primary"
      dialog={(onClose) => (
        <FormDialog
          title="Prepare timesheets"
          submitLabel="Prepare"
          initialValues={{
            startsOn: monthStart(today, -1),
            endsOn: addDays(monthStart(today), -1),
          }}
          send={(body: BodyOf<'POST /timesheets'>) => api('POST /timesheets', { body })}
          onDone={({ data }) => announce(data.length)}
          onClose={onClose}
        >
          <p>
            Each teacher gets a draft of the sessions that they taught, cover included. Days that
            are already on a timesheet are left out.
          </p>
          <div className="field-row">
            <DayField name="startsOn" label="First day" />
            <DayField name="endsOn" label="Last day" />
          </div>
          <Form.Item name="teacherId" label="Only for">
            <TeacherPicker allowClear placeholder="Every teacher" />
          </Form.Item>
        </FormDialog>
      )}
    >
      Prepare timesheets
    </DialogButton>
  )
}
