import { Form } from 'antd'
import { HandCoins, Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import type { PayRateData } from '#finance'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { amountRules, MoneyInput } from '~admin/kit/form/money_input'
import { optionsFrom, required } from '~admin/kit/form/options'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { Grid } from '~admin/kit/grid/grid'
import { useHolds } from '~admin/shell/access'
import { api, type BodyOf } from '~client/api'
import { datesInWords } from '~client/billing_labels'
import { useFormats } from '~client/identity'
import { CohortPicker } from '../billing/cohort_picker'
import { DayField, TeacherPicker } from './fields'
import { UNIT_WORDS } from './wording'

type Start = { teacherId?: string; startsOn?: string }

export function RateGrid({ teacherId }: Start): ReactElement {
  const formats = useFormats()
  const manages = useHolds('pay.manage')

  return (
    <Grid
      route="GET /pay-rates"
      noun="rates"
      buttons={manages && <NewRate teacherId={teacherId} />}
      fixed={{ teacherId }}
      history
      columns={[
        manages &&
          !teacherId && {
            title: 'Teacher',
            sort: 'teacher',
            render: ({ teacher }) => teacher.name,
          },
        {
          title: 'Rate',
          sort: 'amount',
          render: ({ amount, unit }) => `${formats.money(amount)} ${UNIT_WORDS[unit]}`,
        },
        { title: 'For', render: ({ cohort }) => cohort?.name ?? 'Any cohort' },
        { title: 'Dates', sort: 'startsOn', render: (rate) => datesInWords(rate, formats) },
      ]}
      actions={manages ? (rate) => <RateActions rate={rate} /> : undefined}
      empty={{
        icon: HandCoins,
        title: 'No rates yet',
        hint: manages
          ? 'Give each teacher a rate by the hour or by the session.'
          : 'The centre’s finance staff set your rate.',
      }}
    />
  )
}

export function NewRate(start: Start): ReactElement {
  return (
    <DialogButton
      icon={<Plus size={16} />}
      dialog={(onClose) => <RateForm {...start} onClose={onClose} />}
    >
      Add a rate
    </DialogButton>
  )
}

function RateActions({ rate }: { rate: PayRateData }): ReactElement {
  return (
    <>
      <DialogButton size="small" dialog={(onClose) => <RateForm rate={rate} onClose={onClose} />}>
        Edit
      </DialogButton>
      <ConfirmButton
        size="small"
        question={`Remove this rate of ${rate.teacher.name}’s?`}
        consequence="Its days go back to the rate before it. Approved timesheets stay as they are, and any difference goes onto the next one."
        confirmLabel="Remove"
        doneMessage="Rate removed"
        send={() => api('DELETE /pay-rates/:id', { params: rate })}
      >
        Remove
      </ConfirmButton>
    </>
  )
}

function RateForm(props: DialogProps & Start & { rate?: PayRateData }): ReactElement {
  const { rate, teacherId, startsOn, onClose } = props
  const today = useFormats().today()

  return (
    <FormDialog
      title={rate ? `Correct ${rate.teacher.name}’s rate` : 'Add a rate'}
      doneMessage="Rate saved"
      initialValues={rate ?? { unit: 'HOUR', startsOn: startsOn ?? today }}
      send={(body: BodyOf<'POST /pay-rates'>) =>
        rate
          ? api('PATCH /pay-rates/:id', { params: rate, body: { ...body, version: rate.version } })
          : api('POST /pay-rates', { body: { ...body, teacherId: teacherId ?? body.teacherId } })
      }
      onClose={onClose}
    >
      {rate && <p>This changes it for all of its days. For a rise, add a new rate instead.</p>}
      {!rate && !teacherId && (
        <Form.Item name="teacherId" label="Teacher" rules={required('Choose a teacher.')}>
          <TeacherPicker />
        </Form.Item>
      )}
      <div className="field-row">
        <Form.Item name="amount" label="Rate" rules={amountRules}>
          <MoneyInput />
        </Form.Item>
        <Form.Item name="unit" label="For" required>
          <RadioChoices options={optionsFrom(UNIT_WORDS)} />
        </Form.Item>
      </div>
      <DayField
        name="startsOn"
        label="First day"
        extra="If that has been paid already, the difference goes onto the next timesheet."
      />
      {!rate && (
        <Form.Item name="cohortId" label="Only for one cohort">
          <CohortPicker allowClear placeholder="Any cohort" />
        </Form.Item>
      )}
    </FormDialog>
  )
}
