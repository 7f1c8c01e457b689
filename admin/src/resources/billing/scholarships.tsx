import { type ButtonProps, Form, Input } from 'antd'
import { Award, Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import type { ScholarshipData } from '#finance'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DateFields } from '~admin/kit/form/date_fields'
import { DecimalInput } from '~admin/kit/form/decimal_input'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { StudentField } from '~admin/kit/form/student_field'
import { Grid } from '~admin/kit/grid/grid'
import { PersonLink } from '~admin/kit/person_link'
import { useHolds } from '~admin/shell/access'
import { api, type BodyOf } from '~client/api'
import { datesInWords } from '~client/billing_labels'
import { useFormats } from '~client/identity'

export function ScholarshipGrid(): ReactElement {
  const formats = useFormats()

  return (
    <Grid
      route="GET /scholarships"
      noun="scholarships"
      buttons={useHolds('fees.manage') && <NewScholarship icon={<Plus size={16} />} />}
      history
      columns={[
        {
          title: 'Student',
          sort: 'student',
          render: ({ student }) => <PersonLink person={student} />,
        },
        { title: 'Scholarship', render: ({ name }) => name },
        { title: 'Off', sort: 'percent', numeric: true, render: ({ percent }) => `${percent}%` },
        { title: 'Dates', sort: 'startsOn', render: (row) => datesInWords(row, formats) },
      ]}
      actions={(row) => row.can.update && <ScholarshipActions scholarship={row} />}
      empty={{
        icon: Award,
        title: 'No scholarships',
        hint: 'A scholarship takes a share off all of one student’s fees.',
      }}
    />
  )
}

export function NewScholarship({
  studentId,
  ...look
}: ButtonProps & { studentId?: string }): ReactElement {
  return (
    <DialogButton
      {...look}
      dialog={(onClose) => <ScholarshipForm studentId={studentId} onClose={onClose} />}
    >
      Add a scholarship
    </DialogButton>
  )
}

export function ScholarshipActions({
  scholarship,
}: {
  scholarship: ScholarshipData
}): ReactElement {
  return (
    <>
      <DialogButton
        size="small"
        dialog={(onClose) => <ScholarshipForm scholarship={scholarship} onClose={onClose} />}
      >
        Edit
      </DialogButton>
      <ConfirmButton
        size="small"
        question={`Remove ${scholarship.name}?`}
        consequence={`${scholarship.student.name} pays in full for whatever is not billed yet. Issued invoices stay as they are.`}
        confirmLabel="Remove"
        doneMessage="Scholarship removed"
        send={() => api('DELETE /scholarships/:id', { params: scholarship })}
      >
        Remove
      </ConfirmButton>
    </>
  )
}

function ScholarshipForm({
  scholarship,
  studentId,
  onClose,
}: DialogProps & { scholarship?: ScholarshipData; studentId?: string }): ReactElement {
  const blank = { name: 'Scholarship', startsOn: useFormats().today() }

  return (
    <FormDialog
      title={scholarship ? 'Edit scholarship' : 'Add a scholarship'}
      doneMessage="Scholarship saved"
      initialValues={scholarship ?? blank}
      send={(body: BodyOf<'POST /scholarships'>) =>
        scholarship
          ? api('PATCH /scholarships/:id', {
              params: scholarship,
              body: { ...body, version: scholarship.version },
            })
          : api('POST /scholarships', { body: { ...body, studentId: studentId ?? body.studentId } })
      }
      onClose={onClose}
    >
      {!scholarship && !studentId && <StudentField />}
      <div className="field-row">
        <Form.Item
          name="name"
          label="Name"
          extra="Shown on the invoice."
          rules={required('Enter a name.')}
        >
          <Input />
        </Form.Item>
        <Form.Item name="percent" label="Percent off" rules={required('Enter a percentage.')}>
          <DecimalInput />
        </Form.Item>
      </div>
      <DateFields hint="For fees that begin on or after this day, and are not billed yet." />
    </FormDialog>
  )
}
