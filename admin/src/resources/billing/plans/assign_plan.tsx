import { type ButtonProps, Form, Input } from 'antd'
import type { ReactElement } from 'react'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DateFields } from '~admin/kit/form/date_fields'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { StudentField } from '~admin/kit/form/student_field'
import { api, type BodyOf } from '~client/api'
import { priceInWords } from '~client/billing_labels'
import { useFormats } from '~client/identity'
import { CohortPicker } from '../cohort_picker'

type Values = BodyOf<'POST /fee-assignments'>
type Props = ButtonProps & { given: Partial<Values>; asks: keyof typeof TITLES }

const TITLES = {
  plan: 'Add a fee plan',
  cohort: 'Put a cohort on this plan',
  student: 'Put a student on this plan',
}

export function AssignPlan({ given, asks, ...look }: Props): ReactElement {
  const formats = useFormats()

  return (
    <DialogButton
      {...look}
      dialog={(onClose) => (
        <FormDialog
          title={TITLES[asks]}
          doneMessage="Added. The next billing run includes it."
          initialValues={{ startsOn: formats.today() }}
          send={(values: Values) => api('POST /fee-assignments', { body: { ...values, ...given } })}
          onClose={onClose}
        >
          {asks === 'plan' && (
            <Form.Item name="feePlanId" label="Plan" rules={required('Choose a plan.')}>
              <RecordPicker
                route="GET /fee-plans"
                describe={(plan) => priceInWords(plan, formats)}
              />
            </Form.Item>
          )}
          {asks === 'cohort' && <CohortField />}
          {asks === 'student' && <StudentField />}
          <DateFields hint="Weeks, months and years count from this day. Nothing before it is billed." />
        </FormDialog>
      )}
    />
  )
}

function CohortField(): ReactElement {
  return (
    <Form.Item
      name="cohortId"
      label="Cohort"
      extra="Each student is charged from the day they join until the day they leave."
      rules={required('Choose a cohort.')}
    >
      <CohortPicker />
    </Form.Item>
  )
}

type Assignment = { id: string; version: number; endsOn: string | null; plan: { name: string } }

export function AssignmentActions({ assignment }: { assignment: Assignment }): ReactElement {
  const { id, version, endsOn, plan } = assignment

  return (
    <>
      <DialogButton
        size="small"
        dialog={(onClose) => (
          <FormDialog
            title={`Last day on ${plan.name}`}
            doneMessage="Saved"
            initialValues={{ endsOn }}
            send={(values: { endsOn: string | null }) =>
              api('PATCH /fee-assignments/:id', {
                params: { id },
                body: { endsOn: values.endsOn || null, version },
              })
            }
            onClose={onClose}
          >
            <Form.Item
              name="endsOn"
              label="Last day"
              extra="Days after it that are already billed are listed under To credit. Leave it empty to carry on."
            >
              <Input type="date" />
            </Form.Item>
          </FormDialog>
        )}
      >
        Set last day
      </DialogButton>
      <ConfirmButton
        size="small"
        question={`Take them off ${plan.name}?`}
        consequence="This is for a mistake, before anything has been billed. Otherwise, give a last day."
        confirmLabel="Remove"
        doneMessage="Removed"
        send={() => api('DELETE /fee-assignments/:id', { params: { id } })}
      >
        Remove
      </ConfirmButton>
    </>
  )
}
