import { Form } from 'antd'
import { BellRing } from 'lucide-react'
import type { ReactElement } from 'react'
import { CheckboxChoices } from '~admin/kit/form/checkbox_choices'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { FormDialog } from '~admin/kit/form/form_dialog'
import { api } from '~client/api'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'

const USUAL_DAYS = [1, 3, 7, 14, 21, 28, 45, 60, 90]

export function ReminderSchedule(): ReactElement {
  const days = useApi('GET /reminder-schedule').data?.data.days
  const choices = [...new Set([...USUAL_DAYS, ...(days ?? [])])].sort((a, b) => a - b)

  return (
    <DialogButton
      icon={<BellRing size={16} />}
      disabled={!days}
      dialog={(onClose) => (
        <FormDialog
          title="Reminders of overdue invoices"
          doneMessage="Reminders saved"
          initialValues={{ days }}
          send={(body: { days: number[] }) => api('PUT /reminder-schedule', { body })}
          onClose={onClose}
        >
          <p>The payer is sent the invoice again, in the daytime, until it is paid.</p>
          <Form.Item
            name="days"
            label="After the due date"
            extra="Tick none to remind only by hand."
          >
            <CheckboxChoices
              label="After the due date"
              options={choices.map((value) => ({
                value,
                label: counted(value, 'day'),
              }))}
            />
          </Form.Item>
        </FormDialog>
      )}
    >
      Reminders
    </DialogButton>
  )
}
