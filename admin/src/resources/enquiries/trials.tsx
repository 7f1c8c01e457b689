import { Form } from 'antd'
import { CalendarPlus } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { EnquiryData, EnquiryDetail, TrialData } from '#academic'
import { EmptyState } from '~admin/kit/empty_state'
import { Choice } from '~admin/kit/form/choice'
import { CohortField } from '~admin/kit/form/cohort_field'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { Item } from '~admin/kit/item'
import { Panel } from '~admin/kit/panel'
import { Status } from '~admin/kit/status'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { ATTENDANCE_LABELS } from '~client/labels'
import { useApi } from '~client/use_api'
import { ATTENDANCE_TONES } from '../attendance/tones'

export function Trials({ enquiry }: { enquiry: EnquiryDetail }): ReactElement {
  const book = enquiry.can.update && enquiry.status !== 'ENROLLED' && (
    <DialogButton
      size="small"
      dialog={(onClose) => <TrialForm enquiry={enquiry} onClose={onClose} />}
    >
      Book a trial
    </DialogButton>
  )

  return (
    <Panel title="Trials" action={book} flush>
      {enquiry.trials.length === 0 ? (
        <EmptyState
          icon={CalendarPlus}
          title="No trial booked"
          hint="A trial puts the child on one session’s register, with no account."
        />
      ) : (
        <ul className="items">
          {enquiry.trials.map((trial) => (
            <TrialLine key={trial.id} trial={trial} enquiry={enquiry} />
          ))}
        </ul>
      )}
    </Panel>
  )
}

function TrialLine({ trial, enquiry }: { trial: TrialData; enquiry: EnquiryData }): ReactElement {
  const when = useFormats().dateTime(trial.startsAt)

  return (
    <Item
      title={<Link to={`/sessions/${trial.sessionId}`}>{trial.cohortName}</Link>}
      detail={[when, trial.notes].filter(Boolean).join(' · ')}
    >
      {trial.sessionCancelled && <Status tone="bad">Session cancelled</Status>}
      {trial.status && (
        <Status tone={ATTENDANCE_TONES[trial.status]}>{ATTENDANCE_LABELS[trial.status]}</Status>
      )}
      {!trial.status && enquiry.can.update && (
        <ConfirmButton
          size="small"
          question="Cancel this trial?"
          consequence={`${enquiry.childFirstName} comes off the register for ${when}. The family is not told.`}
          confirmLabel="Cancel the trial"
          send={() => api('DELETE /trials/:id', { params: trial })}
        >
          Cancel
        </ConfirmButton>
      )}
    </Item>
  )
}

function TrialForm({ enquiry, onClose }: DialogProps & { enquiry: EnquiryData }): ReactElement {
  const formats = useFormats()
  const [form] = Form.useForm<{ cohortId: string; sessionId: string }>()
  const cohortId = Form.useWatch('cohortId', form)
  const sessions = useApi(
    'GET /sessions',
    { query: { cohortId, upcoming: 'true', status: 'SCHEDULED', perPage: 30 } },
    { enabled: Boolean(cohortId) }
  )

  return (
    <FormDialog
      form={form}
      title={`Book a trial for ${enquiry.childFirstName}`}
      submitLabel="Book"
      doneMessage="Trial booked"
      send={({ sessionId }) => api('POST /trials', { body: { enquiryId: enquiry.id, sessionId } })}
      onClose={onClose}
    >
      <CohortField onChange={() => form.resetFields(['sessionId'])} />
      <Form.Item name="sessionId" label="Session" rules={required('Choose a session.')}>
        <Choice
          disabled={!cohortId}
          loading={sessions.isFetching}
          notFoundContent={sessions.error?.message ?? 'This cohort has no coming sessions'}
          options={sessions.data?.data.map(({ id, startsAt }) => ({
            value: id,
            label: formats.dateTime(startsAt),
          }))}
        />
      </Form.Item>
    </FormDialog>
  )
}
