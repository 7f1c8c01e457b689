import { Form, Input, Select } from 'antd'
import type { ReactElement, ReactNode } from 'react'
import type { AbsenceReportData } from '#academic'
import type { Person } from '#core'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DateFields } from '~admin/kit/form/date_fields'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { optionsFrom } from '~admin/kit/form/options'
import { StudentField } from '~admin/kit/form/student_field'
import { api, type BodyOf } from '~client/api'
import { ABSENCE_REASON_LABELS } from '~client/attendance_labels'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'

type Values = BodyOf<'POST /absence-reports'>

const WHOLE_DAYS = 'days'

export function ReportAbsence({ student }: { student?: Person }): ReactElement {
  return (
    <DialogButton dialog={(onClose) => <ReportForm {...{ student, onClose }} />}>
      Report an absence
    </DialogButton>
  )
}

function ReportForm({ student, onClose }: DialogProps & { student?: Person }): ReactElement {
  const formats = useFormats()
  const [form] = Form.useForm<Values>()
  const chosenId = Form.useWatch('studentId', form)
  const studentId = student?.id ?? chosenId
  const isDays = (Form.useWatch('sessionId', form) ?? WHOLE_DAYS) === WHOLE_DAYS
  const sessions = useApi(
    'GET /sessions',
    { query: { studentId, upcoming: true, status: 'SCHEDULED' } },
    { enabled: Boolean(studentId) }
  )
  const coming = (sessions.data?.data ?? []).map(({ id, cohort, startsAt }) => ({
    value: id,
    label: `${formats.dateTime(startsAt)}, ${cohort.name}`,
  }))

  return (
    <FormDialog
      form={form}
      title={student ? `Report ${student.name} away` : 'Report an absence'}
      submitLabel="Report"
      doneMessage="Absence reported"
      initialValues={{ sessionId: WHOLE_DAYS, startsOn: formats.today(), reason: 'ILLNESS' }}
      send={({ sessionId, ...values }: Values) =>
        api('POST /absence-reports', {
          body: { ...values, studentId: studentId!, sessionId: isDays ? undefined : sessionId },
        })
      }
      onClose={onClose}
    >
      {!student && <StudentField onChange={() => form.setFieldValue('sessionId', WHOLE_DAYS)} />}
      <Form.Item name="sessionId" label="Away for" required>
        <Select options={[{ value: WHOLE_DAYS, label: 'One or more whole days' }, ...coming]} />
      </Form.Item>
      {isDays && <DateFields />}
      <Form.Item name="reason" label="Reason" required>
        <Select options={optionsFrom(ABSENCE_REASON_LABELS)} />
      </Form.Item>
      <Form.Item name="note" label="Note" extra="The teacher and the family can read it.">
        <Input maxLength={500} />
      </Form.Item>
    </FormDialog>
  )
}

export function WithdrawReport({ report }: { report: AbsenceReportData }): ReactNode {
  return (
    report.can.withdraw && (
      <ConfirmButton
        size="small"
        question="Withdraw this absence?"
        consequence={`${report.student.name} will be expected as usual. Marks already saved stay as they are.`}
        confirmLabel="Withdraw"
        doneMessage="Absence withdrawn"
        send={() => api('DELETE /absence-reports/:id', { params: report })}
      >
        Withdraw
      </ConfirmButton>
    )
  )
}
